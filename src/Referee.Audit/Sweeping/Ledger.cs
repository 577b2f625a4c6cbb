using Referee.Audit.Cases;

namespace Referee.Audit.Sweeping;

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

    public long Work => _sum.Work;

    public Trial? Stop => _sum.Stop;

    public bool IsExhausted => _sum.IsExhausted;

    public bool RanOutOfWork { get; private set; }

    public bool IsOver => _sum.IsLast || Stop is not null || RanOutOfWork;

    /// <param name="endsStripe">The budget is looked at only between stripes, which is all that a merge can do.</param>
    public void Add(ChunkResult chunks, bool endsStripe)
    {
        _sum = _sum.Then(chunks);
        RanOutOfWork = chunks.IsAbandoned || (endsStripe && !IsOver && Range.EndsAt(Work, Reached));
    }
}
