using Referee.Audit.Results;

namespace Referee.Audit.Mutating;

/// <summary>The audit of a claim that holds, which sets how far its variants go.</summary>
/// <param name="Work">What its exhaustive range cost.</param>
internal sealed record Original(ExhaustiveCoverage Covered, long Work)
{
    // Dropping `c >= d >= 0` makes twelve times the cases, which should still fit.
    private const long WorkFactor = 16;
    private const long LeastWork = 10_000_000;

    /// <summary>The work that a variant may spend on the same range, since a small change can make it vastly costlier.</summary>
    public long Allowance => LeastWork + WorkFactor * Work;
}
