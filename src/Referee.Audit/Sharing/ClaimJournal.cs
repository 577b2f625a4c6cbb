using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sharing;

/// <summary>Consecutive chunks of a sweep, from the first up to but excluding the next, added up.</summary>
/// <param name="EndsStripe">The ledger may look at the budget after it.</param>
internal sealed record Stretch(long First, long Next, bool EndsStripe, ChunkResult Sum);

/// <summary>What the random phase of a claim came to.</summary>
internal sealed record Sampled(RandomCoverage Coverage, Trial? Found);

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
