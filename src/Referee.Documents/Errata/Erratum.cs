using Referee.Audit;
using Referee.Audit.Cases;
using Referee.Documents.Pictures;
using Referee.Language.Syntax;

namespace Referee.Documents.Errata;

/// <summary>A refuted claim with the claims that correct it, and how often it fails if that was counted.</summary>
public sealed record Erratum(ClaimResult Result, IReadOnlyList<ClaimResult> Corrections, Census? Census = null)
{
    public Counterexample Counterexample => Result.Counterexample!;

    public IReadOnlyList<Picture> Pictures { get; init; } = [];

    public string Title => Result.Source.Title ?? Result.Id;

    /// <summary>The case, with the order of its graph unless that is one of its values.</summary>
    public string Case =>
        Counterexample.Values.Count == 0 ? "the one case stated"
        : Counterexample.Order is { } order && !Counterexample.Values.ContainsValue(order)
            ? $"{CaseText.Write(Counterexample.Values)} (order {order})"
        : CaseText.Write(Counterexample.Values);

    /// <summary>How much the failure matters, in a sentence that claims no more than was shown.</summary>
    public string Standing =>
        Result.Source.Kind switch
        {
            ClaimKind.Statement => "The statement is false as printed.",
            ClaimKind.Step => "This step of a proof fails. That alone does not make the result false.",
            _ => "This is a misprint: it is false as printed, but the intended meaning is plain.",
        };

    /// <summary>The refuted claims of a run: false statements, then failed steps, then misprints.</summary>
    public static IReadOnlyList<Erratum> In(IReadOnlyList<ClaimResult> results)
    {
        var corrections = results.ToLookup(result => result.Source.Corrects);
        return
        [
            .. results
                .Where(result => result.Verdict == Verdict.Refuted)
                .OrderBy(result => result.Source.Kind)
                .Select(result => new Erratum(result, [.. corrections[result.Id]])),
        ];
    }
}
