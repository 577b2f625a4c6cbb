using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sampling;
using Referee.Audit.Sharing;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Mutating;

/// <summary>
/// The short audit of a variant: its original's range, then the random cases, up to the first counterexample. The oracles
/// confirm that, but nothing is shrunk, proved or certified.
/// </summary>
internal static class VariantAudit
{
    public static VariantTrial Run(Job job, Original original, Crew crew)
    {
        var ledger = Sweep(job, original, crew);
        var sampled =
            ledger.Stop is { IsCounterexample: true } || ledger.IsExhausted
                ? Sampled.None
                : new Sampler(job, ledger.Reached).Run();
        var cases = ledger.Passed + sampled.Coverage.Cases - (sampled.Found?.Outcome == Outcome.Failed ? 1 : 0);
        if ((sampled.Found ?? ledger.Stop) is { } stop)
        {
            var (trial, values) = (
                stop.Outcome == Outcome.Failed ? new Explanation(job, stop).Trial : stop,
                CaseText.Values(job, stop.Case)
            );
            var fate = trial.Outcome switch
            {
                Outcome.Failed => Fate.Refuted,
                Outcome.Error => Fate.Error,
                _ => Fate.Undecided,
            };
            return new(job.Claim.Id, fate, cases, values, trial.Reason);
        }
        return ledger.RanOutOfWork || (cases == 0 && sampled.Coverage.Skipped > 0)
            ? new(job.Claim.Id, Fate.Undecided, cases, Problem: "the budget ran out before the range was covered")
            : new(job.Claim.Id, cases > 0 ? Fate.Survived : Fate.Vacuous, cases);
    }

    private static Ledger Sweep(Job job, Original original, Crew crew)
    {
        // Where the original had no further cases, a variant may have.
        var bound = original.Covered.Complete
            ? SweepRange.For(job).Bound
            : (Value)BigInteger.Parse(original.Covered.UpTo ?? "0", null);
        using var sweep = new Sweep(job, new(-1, -1, bound, original.Allowance), _ => { });
        crew.Finish(sweep);
        job.Cancellation.ThrowIfCancellationRequested();
        return sweep.Ledger;
    }
}
