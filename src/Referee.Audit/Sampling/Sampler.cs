using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sampling;

/// <summary>
/// The random phase of one claim. It first finds how large each binder can be made, and then lets FsCheck and Hedgehog
/// draw half of the remaining cases each. It runs on one thread, so its course depends on the seed alone.
/// </summary>
internal sealed class Sampler(Job job)
{
    private const int TriesToMeetHypotheses = 300;
    private const int MostSkips = 12;

    private readonly Pace[] _paces =
    [
        .. Enumerable.Range(0, job.Compiled.BinderCount).Select(_ => new Pace(job.Budgets)),
    ];
    private readonly Fault _fault = new();
    private int _remaining = job.Options.Samples ?? Wanted(job);
    private long _cases;
    private long _skipped;
    private Value _largest;
    private Value _largestGraph;

    /// <summary>The simplest case found that fails or has no value.</summary>
    private Trial? Found { get; set; }

    private RandomCoverage Coverage =>
        new(_cases, _cases == 0 ? null : $"{_largest}", _largestGraph.Exceeds(0) ? $"{_largestGraph}" : null, _skipped);

    private bool IsOver => _remaining <= 0 || Found is not null || _skipped >= MostSkips + _cases / 10;

    public Sampled Run()
    {
        if (_paces.Length == 0)
            return new(Coverage, null);
        var random = new SeededRandom(job.Seed);
        for (var binder = 0; binder < _paces.Length; binder++)
            Climb(binder, random);
        if (!IsOver)
            FsCheckRuns.Sample(_paces.Length, (_remaining + 1) / 2, random.Next(), Passes);
        _fault.ThrowIfAny();
        if (!IsOver)
            HedgehogRuns.Sample(_paces.Length, _remaining, random.Next(), Passes);
        _fault.ThrowIfAny();
        return new(Coverage, Found);
    }

    // A claim's own number is for the standard profile; a deeper one takes as many times more as it does by default.
    private static int Wanted(Job job)
    {
        var factor = Math.Max(1, job.Budgets.Samples / Budgets.Of(Language.Syntax.Profile.Standard).Samples);
        return (int)Math.Min(job.Budgets.Samples, (long)factor * (job.Claim.Syntax.Samples ?? int.MaxValue));
    }

    private void Climb(int binder, SeededRandom random)
    {
        while (!IsOver && _paces[binder].Next is { } bits)
        {
            int[] sizes = [.. _paces.Select((pace, i) => i == binder ? bits : Modest(pace))];
            _paces[binder].Record(bits, Test(sizes, random.Next()));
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
            if (_fault.HasOccurred || (Found is null && IsOver))
                return true;
            int[] sizes =
            [
                .. _paces.Select(
                    (pace, i) =>
                        1 + ((i == draw.Lead ? pace.Affordable : Modest(pace)) - 1) * draw.Scales[i] / Draw.FullScale
                ),
            ];
            var trial = Test(sizes, draw.Entropy);
            if (trial.Outcome == Outcome.Skipped)
                _paces[draw.Lead].Retreat(sizes[draw.Lead]);
            return !trial.IsCounterexample;
        }
        catch (Exception fault)
        {
            _fault.Keep(fault);
            return true;
        }
    }

    private Trial Test(int[] sizes, ulong entropy)
    {
        var random = new SeededRandom(entropy);
        Trial trial;
        long tries = 0,
            work = 0;
        do
        {
            job.Cancellation.ThrowIfCancellationRequested();
            trial = job.Compiled.Try(job.NewEvaluation(job.Budgets.LargestSample), (binder, domain) =>
                domain.Construct(sizes[binder], random)
            );
            // Constructing a large member costs too, above all a prime.
            work += trial.Work + sizes.Max() * 8;
        } while (trial.Outcome == Outcome.Excluded && ++tries < TriesToMeetHypotheses && work < 2 * job.Budgets.Sample);
        if (Found is null)
            Count(trial);
        if (trial.IsCounterexample && (Found is null || trial.Case.IsSimplerThan(Found.Case)))
            Found = trial;
        return trial;
    }

    private void Count(Trial trial)
    {
        _remaining--;
        if (trial.Outcome == Outcome.Skipped)
            _skipped++;
        else if (trial.Outcome is Outcome.Passed or Outcome.Failed)
        {
            _cases++;
            (_largest, _largestGraph) = (
                Simplicity.Max(_largest, trial.Case.Size),
                Simplicity.Max(_largestGraph, trial.LargestGraph)
            );
        }
    }
}
