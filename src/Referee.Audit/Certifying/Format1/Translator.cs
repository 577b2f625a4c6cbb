using System.Text;
using System.Text.Json;
using Referee.Kernel;
using Referee.Language;
using Referee.Prover;
using Vocabulary = Referee.Language.Words.Vocabulary;

namespace Referee.Audit.Certifying.Format1;

/// <summary>
/// Rewrites a certificate of format 1, which has no types, for the kernel; nothing here is trusted. Its statements go
/// through the type checker of the claim language. Its steps number conditions that the typed logic does not have, so a
/// proof is found anew, with those steps as hints.
/// </summary>
internal static class Translator
{
    /// <summary>The kernel finds this method by its name.</summary>
    /// <exception cref="RejectedException">The certificate is malformed or ill typed, or no proof is found.</exception>
    public static byte[] Translate(JsonElement certificate)
    {
        var translated = certificate.Field("kind").Text() switch
        {
            "evaluation" => CertificateJson.OfEvaluation(
                Typed(certificate.Field("claim"), Vocabulary.Standard),
                certificate.Field("facts").EnumerateArray()
            ),
            "refutation" => Meter.Within(Theorem.MostEvaluationTicks, () =>
                new RefutationTranslator(certificate).Translate()
            ),
            "proof" => Proof(certificate),
            _ => throw new RejectedException("this is no kind of certificate"),
        };
        return Encoding.UTF8.GetBytes(translated);
    }

    public static Statement Typed(JsonElement statement, Vocabulary vocabulary)
    {
        var clauses = string.Join("\n", statement.Field("clauses").EnumerateArray().Select(UntypedText.OfClause));
        var claim = Checked(() =>
            Specification.Parse($"claim translated\n{clauses}", vocabulary: vocabulary)["translated"]
        );
        return new(statement.Field("id").Text(), KernelForm.StatementOf(claim).Clauses);
    }

    /// <summary>Reads some text of the claim language. A mistake in it is one of the certificate.</summary>
    public static T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException mistake)
        {
            var cause = mistake.Message.Split('\n')[0];
            throw new RejectedException($"it is ill typed: {cause.Split("error: ", 2)[^1]}");
        }
    }

    private static string Proof(JsonElement certificate)
    {
        var claim = Typed(certificate.Field("claim"), Vocabulary.Standard);
        var uses = certificate.Field("uses").Each(premise => Typed(premise, Vocabulary.Standard));
        var hints = new OldSteps(certificate.Field("steps"));
        var outcome = ProofSearch.Run(claim, uses, Meter.MostTicks, hints.Offer);
        return CertificateJson.OfProof(
            claim,
            uses,
            outcome.Derivation ?? throw new RejectedException($"its translation {outcome.Obstacle}")
        );
    }
}
