using Referee.Audit.Results;
using Referee.Language.Checking;

namespace Referee.Audit;

/// <summary>What the audit of a claim is doing.</summary>
public enum AuditPhase
{
    Enumerating,
    Sampling,
    Shrinking,

    /// <summary>Enumerating upward toward a shrunk counterexample.</summary>
    Minimising,
    Proving,
}

/// <summary>Follows a run. Its methods are called from the working threads, and must be quick.</summary>
public interface IAuditObserver
{
    void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered);

    /// <summary>Called once for each claim, in their order, and never from two threads at once.</summary>
    void Finished(ClaimResult result);

    /// <summary>Called after all the claims, with the variants of one claim or definition at a time.</summary>
    void Mutated(IReadOnlyList<VariantResult> variants) { }
}
