using Referee.Kernel;
using Referee.Language.Checking;
using Referee.Language.Words;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel;

/// <summary>A proof takes every value for real, unless the kernel knows that its word may give a member of the ring.</summary>
public static class RingWordTests
{
    public static Test Tests => Case("Kernel/knows every word that gives a ring value", KnowsRingWords);

    // A ring parameter always receives a ring value, as numbers are promoted; a type variable may receive one.
    private static void KnowsRingWords()
    {
        static bool Has(ClaimType type, params string[] names) =>
            names.Contains(type.Name) || type.Parts.Any(part => Has(part, names));
        List<Word> words =
        [
            .. Vocabulary
                .Standard.Topics.SelectMany(topic => topic.Words)
                .Where(word => Has(word.Signature.Result, "eisenstein", "T", "U", "D")),
        ];
        Assert.Contains(words, word => word.Name == "with_norm");
        Assert.All(words, word =>
        {
            var arguments = word.Signature.Parameters.Select(type =>
                Has(type, "eisenstein", "T", "U", "D") ? Expr.Of("rho") : 1
            );
            Assert.True(Unfolding.MayBeRing(Expr.Of(word.Name, arguments)), word.Declaration);
        });
    }
}
