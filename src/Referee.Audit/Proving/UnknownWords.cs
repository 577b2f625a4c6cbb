using System.Text.Json;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Spots at once a claim that is beyond proof, because nothing could show that one of its words has a value.</summary>
internal static class UnknownWords
{
    private static readonly HashSet<string> InRules = ReadRules();

    /// <summary>A call of a word that neither the kernel, nor a rule, nor a premise mentions; null if there is none.</summary>
    public static Expr? Find(Statement claim, IEnumerable<Statement> premises)
    {
        HashSet<string> assumed = [.. premises.SelectMany(Calls).Select(call => call.Head)];
        return Calls(claim)
            .FirstOrDefault(call =>
                !InRules.Contains(call.Head)
                && !assumed.Contains(call.Head)
                && Unfolding.Defined(call).Parts().Any(part => part is ("total", [var inner]) && inner == call)
            );
    }

    private static IEnumerable<Expr> Calls(Statement claim) =>
        claim
            .Clauses.SelectMany(clause => clause.Args[^1].Parts())
            .Where(part => !part.IsLeaf && char.IsLetter(part.Head[0]));

    private static HashSet<string> ReadRules()
    {
        using var stream = typeof(Rules).Assembly.GetManifestResourceStream("rules.json")!;
        using var rules = JsonDocument.Parse(stream, new() { MaxDepth = 200 });
        return
        [
            .. rules
                .RootElement.EnumerateObject()
                .SelectMany(rule => Expr.Read(rule.Value).Parts())
                .Select(part => part.Head),
        ];
    }
}
