using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Audit.Sharing;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sampling;

/// <summary>
/// The random phase of one claim. It first finds how large each binder can be made, and then lets FsCheck and Hedgehog
/// draw half of the remaining cases each. A case counts only if it is new: beyond the exhaustive range, and not drawn
/// before. It runs on one thread, so its course depends on the seed and that range alone.
/// </summary>
internal sealed class Sampler
{
    private const int WorkPerDrawnBit = 8;

    private readonly Job _job;
    private readonly Value _covered;
    private readonly Pace[] _paces;
    private readonly SamplingBudget _budget;
    private readonly SortedSet<Case> _drawn = new(Case.Order);
    private readonly List<RandomCase> _counted = [];
    private readonly Fault _fault = new();
    private int _remaining;
    private int _skipped;

    /// <param name="covered">Every case up to this size is known to pass.</param>
    public Sampler(Job job, Value covered)
    {
        (_job, _covered, _remaining) = (job, covered, job.Options.Samples ?? Wanted(job));
        _paces = [.. Enumerable.Range(0, job.Compiled.BinderCount).Select(_ => new Pace(job.Budgets, _remaining))];
        _budget = new(job.Budgets, _remaining);
    }

    /// <summary>The simplest case found that fails or has no value.</summary>
    private Trial? Found { get; set; }

    private bool IsOver =>
        _remaining <= 0
        || Found is not null
        || _budget.IsSpent
        || _skipped >= Limits.SkippedSamples + (_counted.Count - _skipped) / 10;

    public Sampled Run()
    {
        if (_paces.Length == 0)
            return Sampled.None;
        var random = new SeededRandom(_job.Seed);
        for (var binder = 0; binder < _paces.Length; binder++)
            Climb(binder, random);
        if (!IsOver)
            FsCheckRuns.Sample(_paces.Length, (_remaining + 1) / 2, random.Next(), Passes);
        _fault.ThrowIfAny();
        if (!IsOver)
            HedgehogRuns.Sample(_paces.Length, _remaining, random.Next(), Passes);
        _fault.ThrowIfAny();
        return new(RandomCase.Coverage(_counted), Found, _covered, Found is null ? null : _counted);
    }

    // A claim's own number is for the standard profile; a deeper one takes as many times more as it does by default.
    private static int Wanted(Job job)
    {
        var factor = Math.Max(1, job.Budgets.Samples / Budgets.Of(Language.Syntax.Profile.Standard).Samples);
        return (int)Math.Min(job.Budgets.Samples, (long)factor * (job.Claim.Syntax.Samples ?? int.MaxValue));
    }

    // A climb evaluates cases that are not new too, to learn what they cost.
    private void Climb(int binder, SeededRandom random)
    {
        while (!IsOver && _paces[binder].Next is { } bits)
        {
            int[] sizes = [.. _paces.Select((pace, i) => i == binder ? bits : Modest(pace))];
            var (trial, work) = Test(sizes, random.Next(), isWanted: null);
            _budget.SpendOnExtra(work);
            _paces[binder].Record(bits, trial, trial.Case.Size.Exceeds(_covered));
            if (IsNew(trial))
                Count(trial);
        }
    }

    // Costs multiply, so all costly binders but one stay small.
    private static int Modest(Pace pace) =>
        pace.IsCostly ? Math.Min(pace.Affordable, Pace.LeastBits + 2) : pace.Affordable;

    private bool Passes(Draw draw)
    {
        // Both libraries would take an exception for a counterexample.
        try
        {
            if (_fault.HasOccurred || _budget.IsSpent || (Found is null && IsOver))
                return true;
            int[] sizes =
            [
                .. _paces.Select(
                    (pace, i) =>
                        1 + ((i == draw.Lead ? pace.Affordable : Modest(pace)) - 1) * draw.Scales[i] / Draw.FullScale
                ),
            ];
            var (trial, work) = Test(sizes, draw.Entropy, @case => IsNewOrEnlarge(@case, sizes, draw.Lead));
            _budget.SpendOnDraw(work);
            if (trial.Outcome == Outcome.Skipped)
                _paces[draw.Lead].Retreat(sizes[draw.Lead]);
            if (IsNew(trial))
                Count(trial);
            return !trial.IsCounterexample;
        }
        catch (Exception fault)
        {
            _fault.Keep(fault);
            return true;
        }
    }

    /// <summary>Whether a case is new. If it is not, the sizes for the next try are made larger where that may help.</summary>
    private bool IsNewOrEnlarge(Case @case, int[] sizes, int lead)
    {
        var isBeyond = @case.Size.Exceeds(_covered);
        if (isBeyond && !_drawn.Contains(@case))
            return true;
        var binders = Enumerable.Range(lead, sizes.Length).Select(i => i % sizes.Length).ToList();
        var binder = binders
            .Where(i => sizes[i] < _paces[i].Novel)
            .Concat(binders.Where(i => isBeyond && sizes[i] < _paces[i].Affordable).OrderBy(i => sizes[i]))
            .FirstOrDefault(-1);
        if (binder >= 0)
            sizes[binder]++;
        return false;
    }

    /// <summary>The first case of these sizes that meets the hypotheses, or else the last tried, with the work of all.</summary>
    private (Trial Trial, long Work) Test(int[] sizes, ulong entropy, Predicate<Case>? isWanted)
    {
        var random = new SeededRandom(entropy);
        Trial trial;
        var (tries, work) = (0, 0L);
        do
        {
            _job.Cancellation.ThrowIfCancellationRequested();
            // Finding a large member is no part of what a case costs, by which the sizes are paced.
            var constructing = new WorkBudget(_job.Budgets.LargestSample, _job.Cancellation);
            trial = _job.Compiled.Try(
                _job.NewEvaluation(_job.Budgets.LargestSample),
                (binder, domain) => domain.Construct(sizes[binder], random, constructing),
                isWanted
            );
            _budget.SpendOnExtra(constructing.Spent);
            work += trial.Work + sizes.Max() * WorkPerDrawnBit;
        } while (
            trial.Outcome == Outcome.Excluded
            && ++tries < Limits.TriesPerSample
            && work < 2 * _job.Budgets.Sample
            && !_budget.IsSpent
        );
        return (trial, work);
    }

    // Where a member could not be had, the size of the others does not tell whether the case is in the range.
    private bool IsNew(Trial trial) =>
        trial.IsCounterexample
        || (trial.Outcome == Outcome.Skipped && trial.Case.Members.Length < _paces.Length)
        || (trial.Case.Size.Exceeds(_covered) && !_drawn.Contains(trial.Case));

    private void Count(Trial trial)
    {
        if (Found is null)
        {
            _remaining--;
            _skipped += trial.Outcome == Outcome.Skipped ? 1 : 0;
            if (trial.Outcome is Outcome.Passed or Outcome.Failed or Outcome.Skipped)
            {
                _drawn.Add(trial.Case);
                _counted.Add(new(trial.Case.Size, trial.LargestGraph, trial.Outcome == Outcome.Skipped));
            }
        }
        if (trial.IsCounterexample && (Found is null || trial.Case.IsSimplerThan(Found.Case)))
            Found = trial;
    }
}
