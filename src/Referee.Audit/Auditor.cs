using Referee.Audit.Cases;
using Referee.Audit.Certifying;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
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
    Proving,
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
    ) => Run(new Journal(specification, claims ?? specification.Claims, options), options, observer, cancellation);

    /// <summary>Does the work that a journal lacks, and records it there. A shard's journal gives no verdict but a refutation.</summary>
    /// <param name="options">Those that the journal was made with.</param>
    public static AuditResult Run(
        Journal journal,
        AuditOptions options,
        IAuditObserver? observer = null,
        CancellationToken cancellation = default
    )
    {
        var (specification, claims) = (journal.Specification, journal.Claims);
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        // Premises are audited too, since a verdict depends on theirs, but only the claims asked for are reported.
        var all = Premises.InOrder(specification, claims);
        var (audited, settled) = (new ClaimResult?[all.Count], new Dictionary<string, ClaimResult>());
        var announced = 0;
        Crew.Run(options.Jobs, all.Count, Audit, abort);
        return new(
            AuditResult.CurrentFormat,
            $"{options.Seed}",
            options.Profile,
            cancellation.IsCancellationRequested,
            [.. claims.Select(claim => settled[claim.Id])]
        );

        void Audit(Crew crew, int index)
        {
            var asked = options.Case is null || claims.Contains(all[index]) ? options : options with { Case = null };
            var result = new ClaimAudit(
                new Job(specification, all[index], asked, abort.Token),
                crew,
                journal.Of(all[index].Id),
                journal.Shard,
                observer
            ).Run();
            lock (audited)
            {
                audited[index] = result;
                while (settled.Count < all.Count && audited[settled.Count] is { } next)
                {
                    settled.Add(next.Id, Premises.Settle(next, id => settled[id]));
                    if (journal.Shard is null)
                        CertificateJson.RemoveStale(options, settled[next.Id]);
                }
                // After an internal error the remaining claims only look interrupted; they have no verdict to show.
                var faulted = abort.IsCancellationRequested && !cancellation.IsCancellationRequested;
                for (
                    ;
                    !faulted && announced < claims.Count && settled.TryGetValue(claims[announced].Id, out var next);
                    announced++
                )
                    observer?.Finished(next);
            }
        }
    }
}
