using Referee.Audit.Cases;
using Referee.Audit.Domains;

namespace Referee.Audit.Sweeping;

/// <summary>The sizes that a sweep goes through, and the work that it may spend on those not required.</summary>
/// <param name="After">It starts above this size; -1 for the beginning.</param>
/// <param name="Required">It goes this far at any cost.</param>
/// <param name="Bound">It goes no further than this.</param>
internal sealed record SweepRange(Value After, Value Required, Value? Bound, long Budget)
{
    public static SweepRange For(Job job)
    {
        if (job.Options.UpTo is { } asked)
            return new(-1, asked, asked, 0);
        var (bounds, profile) = (job.Claim.Syntax.UpTo, job.Options.Profile);
        if (bounds.TryGetValue(profile, out var own))
            return new(-1, own, own, 0);
        var hasStandard = bounds.TryGetValue(Language.Syntax.Profile.Standard, out var standard);
        Value reach = job.Budgets.Reach[(int)job.Claim.Effort];
        return profile == Language.Syntax.Profile.Deep && hasStandard
                ? new(-1, standard, Simplicity.Max(standard, reach), job.Budgets.Sweep)
            : hasStandard ? new(-1, 0, Simplicity.Min(standard, reach), job.Budgets.Sweep)
            : new(-1, 0, job.Compiled.IsFinite ? null : (Value?)reach, job.Budgets.Sweep);
    }

    /// <summary>Whether the whole range is required, so that every run of it covers the same cases.</summary>
    public bool IsFixed => Bound is { } bound && !bound.Exceeds(Required);
}

/// <summary>
/// Adds up the results of a sweep's chunks. It takes them strictly in order and decides from them alone when the sweep
/// is over, which is why results do not depend on the threads.
/// </summary>
internal sealed class Ledger(SweepRange range)
{
    private ChunkResult _sum = new(0, 0, 0, range.After, null, false, false);

    public SweepRange Range { get; } = range;

    /// <summary>Every case of at most this size was checked and none failed.</summary>
    public Value Reached => _sum.Reached;

    /// <summary>The cases that passed, including those of a size that is not finished.</summary>
    public long Passed => _sum.Passed;

    public long PassedUpToReached => Passed - _sum.Pending;

    public Trial? Stop => _sum.Stop;

    public bool IsExhausted => _sum.IsExhausted;

    public bool RanOutOfWork { get; private set; }

    public bool IsOver => _sum.IsLast || Stop is not null || RanOutOfWork;

    /// <param name="endsStripe">The budget is looked at only between stripes, which is all that a merge can do.</param>
    public void Add(ChunkResult chunks, bool endsStripe)
    {
        _sum = _sum.Then(chunks);
        RanOutOfWork =
            endsStripe && !IsOver && !Range.IsFixed && _sum.Work > Range.Budget && !Range.Required.Exceeds(Reached);
    }
}
