using Referee.Audit.Domains;

namespace Referee.Audit.Cases;

/// <summary>
/// One member for each binder of a claim, in their order. It has fewer where evaluation failed on the way to a
/// later binder.
/// </summary>
internal sealed record Case(Value[] Members, Value Size)
{
    /// <summary>By size, with ties broken by the variables in order. "Minimal" means first in this order.</summary>
    public bool IsSimplerThan(Case other) =>
        ValueOrder.Compare(Size, other.Size) is not 0 and var bySize
            ? bySize < 0
            : Members.AsSpan().SequenceCompareTo(other.Members, Simplicity.Order) < 0;
}

internal enum Outcome
{
    Passed,

    /// <summary>It does not meet the hypotheses.</summary>
    Excluded,
    Failed,
    Error,

    /// <summary>Too large for its budget, and so neither passed nor failed.</summary>
    Skipped,
}

/// <summary>What became of one case.</summary>
internal sealed record Trial(Case Case, Outcome Outcome, long Work, string? Reason = null)
{
    [System.Text.Json.Serialization.JsonIgnore]
    public bool IsCounterexample => Outcome is Outcome.Failed or Outcome.Error;

    /// <summary>The order of the largest graph that it built, or zero.</summary>
    public Value LargestGraph { get; init; }

    public long LargestSearched { get; init; }

    public static bool Ends(Exception failure) => failure is UndefinedException or BudgetExceededException;

    public static Trial Of(Case @case, Exception failure, long work) =>
        new(@case, failure is UndefinedException ? Outcome.Error : Outcome.Skipped, work, failure.Message);
}
