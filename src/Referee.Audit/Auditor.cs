using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sweeping;
using Referee.Language;
using Referee.Language.Checking;

namespace Referee.Audit;

public enum AuditPhase
{
    Enumerating,
    Sampling,
    Shrinking,

    /// <summary>Enumerating upward toward a shrunk counterexample.</summary>
    Minimising,
}

/// <summary>Follows a run. Its methods are called from the working threads, and must be quick.</summary>
public interface IAuditObserver
{
    void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered);

    /// <summary>Called once for each claim, in their order, and never from two threads at once.</summary>
    void Finished(ClaimResult result);
}

/// <summary>Audits claims. The same claims, options and seed give the same result, whatever the number of threads.</summary>
public static class Auditor
{
    /// <param name="claims">Those of the specification to audit; all of them if null.</param>
    /// <param name="cancellation">Ends the run early: finished claims keep their verdicts, and the rest are undecided.</param>
    /// <exception cref="InternalErrorException">A fast path disagreed with its oracle.</exception>
    public static AuditResult Run(
        Specification specification,
        AuditOptions options,
        IReadOnlyList<Claim>? claims = null,
        IAuditObserver? observer = null,
        CancellationToken cancellation = default
    )
    {
        claims ??= specification.Claims;
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var results = new ClaimResult[claims.Count];
        var announced = 0;
        Crew.Run(options.Jobs, claims.Count, Audit, abort);
        return new(
            AuditResult.CurrentFormat,
            $"{options.Seed}",
            options.Profile,
            cancellation.IsCancellationRequested,
            results
        );

        void Audit(Crew crew, int index)
        {
            var result = new ClaimAudit(
                new Job(specification, claims[index], options, abort.Token),
                crew,
                observer
            ).Run();
            lock (results)
            {
                results[index] = result;
                // After an internal error the remaining claims only look interrupted; they have no verdict to show.
                var faulted = abort.IsCancellationRequested && !cancellation.IsCancellationRequested;
                for (; !faulted && announced < results.Length && results[announced] is { } next; announced++)
                    observer?.Finished(next);
            }
        }
    }
}
