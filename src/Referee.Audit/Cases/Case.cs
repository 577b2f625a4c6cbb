using Referee.Audit.Domains;

namespace Referee.Audit.Cases;

/// <summary>
/// One member for each binder of a claim, in their order. It has fewer where evaluation failed on the way to a
/// later binder.
/// </summary>
/// <param name="Size">Its size rounded up, by which ranges are swept and reported.</param>
internal sealed record Case(Value[] Members, Value Size)
{
    /// <summary>By size, with ties broken by the variables in order. "Minimal" means first in this order.</summary>
    public static IComparer<Case> Order { get; } = Comparer<Case>.Create(Compare);

    /// <summary>Its size without rounding. Only a case that <see cref="CompiledClaim.Try"/> selected knows it.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Value ExactSize { get; init; } = Size;

    public bool IsSimplerThan(Case other) => Compare(this, other) < 0;

    /// <summary>This case with a member for the next binder.</summary>
    public Case Extended(Domain domain, Value member)
    {
        var size = Simplicity.Max(ExactSize, domain.ExactSizeOf(member));
        return new([.. Members, member], Arithmetic.Ceiling(size)) { ExactSize = size };
    }

    private static int Compare(Case a, Case b)
    {
        var bySize = ValueOrder.Compare(a.ExactSize, b.ExactSize);
        return bySize != 0 ? bySize : a.Members.AsSpan().SequenceCompareTo(b.Members, Simplicity.Order);
    }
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

    /// <summary>The part of its work that only small graphs need, and which says nothing of the cost of larger ones.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public long CrossCheckWork { get; init; }

    public static bool Ends(Exception failure) => failure is UndefinedException or BudgetExceededException;

    public static Trial Of(Case @case, Exception failure, long work) =>
        new(@case, failure is UndefinedException ? Outcome.Error : Outcome.Skipped, work, failure.Message);
}
