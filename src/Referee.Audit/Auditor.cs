using Referee.Audit.Cases;
using Referee.Audit.Certifying;
using Referee.Audit.Mutating;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Audit.Sweeping;
using Referee.Language;
using Referee.Language.Checking;

namespace Referee.Audit;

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
        var mutator = options.Mutates ? new Mutator(journal, options, observer) : null;
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var claims = Audit(journal, options, observer, abort, cancellation);
        var mutation = mutator?.Run(claims, abort);
        return new(
            AuditResult.CurrentFormat,
            $"{options.Seed}",
            options.Profile,
            cancellation.IsCancellationRequested,
            claims
        )
        {
            Mutation = mutation,
        };
    }

    private static List<ClaimResult> Audit(
        Journal journal,
        AuditOptions options,
        IAuditObserver? observer,
        CancellationTokenSource abort,
        CancellationToken interruption
    )
    {
        var claims = journal.Claims;
        // Premises are audited too, since a verdict depends on theirs, but only the claims asked for are reported.
        var all = Premises.InOrder(journal.Specification, claims);
        Dictionary<string, ClaimResult> settled = [];
        List<ClaimResult> reported = [];
        var delivery = new InOrder<ClaimResult>((_, result) => Settle(result));
        Crew.Run(options.Jobs, all.Count, (crew, index) => delivery.Add(index, AuditOne(all[index], crew)), abort);
        return reported;

        ClaimResult AuditOne(Claim claim, Crew crew)
        {
            var asked = options.Case is null || claims.Contains(claim) ? options : options with { Case = null };
            var job = new Job(journal.Specification, claim, asked, abort.Token);
            return new ClaimAudit(job, crew, journal.Of(claim.Id), journal.Shard, observer).Run();
        }

        void Settle(ClaimResult result)
        {
            settled.Add(result.Id, Premises.Settle(result, id => settled[id]));
            if (journal.Shard is null)
                CertificateJson.RemoveStale(options, settled[result.Id]);
            // After an internal error the remaining claims only look interrupted; they have no verdict to show.
            if (abort.IsCancellationRequested && !interruption.IsCancellationRequested)
                return;
            while (reported.Count < claims.Count && settled.TryGetValue(claims[reported.Count].Id, out var next))
            {
                reported.Add(next);
                observer?.Finished(next);
            }
        }
    }
}
