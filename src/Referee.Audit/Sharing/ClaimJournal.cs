using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Audit.Results;
using Referee.Audit.Sampling;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sharing;

/// <summary>Consecutive chunks of a sweep, from the first up to but excluding the next, added up.</summary>
/// <param name="EndsStripe">The ledger may look at the budget after it.</param>
internal sealed record Stretch(long First, long Next, bool EndsStripe, ChunkResult Sum);

/// <summary>What the random phase of a claim came to.</summary>
/// <param name="Beyond">The size up to which no case counted. Older journals counted them all, and have none.</param>
/// <param name="Counted">The cases that counted, if one was found: the enumeration may yet overtake them.</param>
internal sealed record Sampled(
    RandomCoverage Coverage,
    Trial? Found,
    Value? Beyond = null,
    IReadOnlyList<RandomCase>? Counted = null
)
{
    public static Sampled None { get; } = new(RandomCoverage.None, null);

    /// <summary>What the types alone do not ensure of one that was read.</summary>
    public bool IsWellFormed() =>
        Beyond is null or { IsInteger: true }
        && (Counted ?? []).All(drawn => drawn is { Size.IsInteger: true, Order.IsInteger: true });

    /// <summary>Whether this is what sampling beyond that size gives.</summary>
    public bool IsBeyond(Value size) => Beyond is { } beyond && ValueOrder.AreEqual(beyond, size);

    /// <summary>What still counts once every case up to a size has been enumerated.</summary>
    public RandomCoverage CoverageBeyond(Value size) =>
        Counted is null ? Coverage : RandomCase.Coverage([.. Counted.Where(drawn => drawn.Size.Exceeds(size))]);
}

/// <summary>
/// The costly work that is done on one claim. A checkpoint is the journals of a run so far, a shard is those of its part,
/// and both resuming and merging are an audit that starts with the journals filled in.
/// </summary>
/// <param name="keepsStripes">Stripes are kept apart, as a merge needs them, and not added up into one stretch.</param>
internal sealed class ClaimJournal(bool keepsStripes, IEnumerable<Stretch> stretches)
{
    private readonly List<Stretch> _stretches = [.. stretches];

    public Sampled? Sampled { get; set; }

    public List<Stretch> Stretches
    {
        get
        {
            lock (_stretches)
                return [.. _stretches];
        }
    }

    public void Add(Stretch next)
    {
        lock (_stretches)
            if (_stretches is [.., var last] && last.Next == next.First && !(keepsStripes && last.EndsStripe))
                _stretches[^1] = next with { First = last.First, Sum = last.Sum.Then(next.Sum) };
            else
                _stretches.Add(next);
    }
}
