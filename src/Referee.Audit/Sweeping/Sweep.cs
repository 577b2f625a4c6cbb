using Referee.Audit.Cases;
using Referee.Audit.Sharing;

namespace Referee.Audit.Sweeping;

/// <summary>
/// The exhaustive check of one range. Any number of threads may work on it; each takes the next chunk in turn. Chunks
/// are dealt to shards in stripes, which lengthen as the sweep goes on so that a shard's journal stays short. Every
/// shard enumerates all chunks, which is cheap, and checks its own.
/// </summary>
internal sealed class Sweep : IDisposable
{
    private const int StripesPerDoubling = 2048;

    private readonly Job _job;
    private readonly SweepRange _range;
    private readonly Shard _shard;
    private readonly ClaimJournal? _journal;
    private readonly Action<Ledger> _report;
    private readonly CaseEnumerator _enumerator;
    private readonly CancellationTokenSource _over;
    private readonly Lock _enumerating = new();
    private readonly InOrder<Stretch> _checked;
    private readonly long _firstUndone;
    private readonly Fault _fault = new();
    private (long Chunk, long Stripe, long StripeEnd) _next = (0, 0, 1);
    private long _handedOut;
    private long _enumeratingWork;
    private bool _enumerated;

    /// <param name="journal">Holds the chunks that are done already, and receives the others.</param>
    public Sweep(Job job, SweepRange range, Action<Ledger> report, ClaimJournal? journal = null, Shard? shard = null)
    {
        (_job, _range, _report, _journal, _shard) = (job, range, report, journal, shard ?? Shard.Whole);
        (_enumerator, _checked) = (new(job, range.After, range.Bound), new((_, chunk) => Enter(chunk)));
        _over = CancellationTokenSource.CreateLinkedTokenSource(job.Cancellation);
        // A little over its share of the budget, so that the merge seldom has chunks left to check.
        Ledger = new(
            shard is null ? range : range with { Budget = Math.Min(range.Budget, range.Budget / _shard.Count * 9 / 8) }
        );
        foreach (var done in (journal?.Stretches ?? []).TakeWhile(_ => !Ledger.IsOver))
        {
            Ledger.Add(done.Sum, done.EndsStripe);
            _firstUndone = done.Next;
        }
        _enumerated = Ledger.IsOver;
    }

    public Ledger Ledger { get; }

    public bool HasWork => !_enumerated && !_over.IsCancellationRequested;

    /// <summary>Checks chunks until there are no more to take.</summary>
    public void Work()
    {
        try
        {
            var chunk = new Chunk(_job.Compiled.BinderCount);
            while (Take(chunk) is var (turn, index, endsStripe))
            {
                // The ledger looks at the budget only between stripes, so no stripe may cost more than all of it.
                var share = _range with { Budget = _range.Budget / StripeLength(index) };
                _checked.Add(turn, new(index, index + 1, endsStripe, chunk.Check(_job, share, _over.Token)));
            }
        }
        catch (OperationCanceledException) when (_over.IsCancellationRequested)
        {
            // The sweep is over, or the run was interrupted: this chunk is no longer needed.
        }
        catch (Exception fault)
        {
            _fault.Keep(fault);
            _over.Cancel();
        }
    }

    /// <summary>Throws on this thread what went wrong on any.</summary>
    public void ThrowIfFaulted() => _fault.ThrowIfAny();

    public void Dispose() => _over.Dispose();

    private static long StripeLength(long chunk) => 1 + chunk / StripesPerDoubling;

    private (long Turn, long Index, bool EndsStripe)? Take(Chunk chunk)
    {
        lock (_enumerating)
        {
            while (HasWork)
            {
                _enumerator.Fill(chunk);
                var (index, stripe, end) = _next;
                // The ledger never sees the chunks of other shards, though listing them is work too.
                _enumeratingWork += chunk.Enumerated.Work;
                var isSpent = index + 1 == end && _range.EndsAt(_enumeratingWork, chunk.Enumerated.Reached);
                _enumerated = chunk.Enumerated.IsLast || isSpent;
                _next = index + 1 < end ? (index + 1, stripe, end) : (end, stripe + 1, end + StripeLength(end));
                if (index >= _firstUndone && _shard.Owns(_job.Seed, stripe))
                    return (_handedOut++, index, index + 1 == end);
            }
            return null;
        }
    }

    private void Enter(Stretch chunk)
    {
        if (Ledger.IsOver)
            return;
        Ledger.Add(chunk.Sum, chunk.EndsStripe);
        _journal?.Add(chunk);
        _report(Ledger);
        if (Ledger.IsOver)
            _over.Cancel();
    }
}
