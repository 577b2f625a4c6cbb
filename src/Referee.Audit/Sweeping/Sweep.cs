using System.Runtime.ExceptionServices;
using Referee.Audit.Cases;

namespace Referee.Audit.Sweeping;

/// <summary>The exhaustive check of one range. Any number of threads may work on it; each takes the next chunk in turn.</summary>
internal sealed class Sweep(Job job, SweepRange range, Action<Ledger> report) : IDisposable
{
    private readonly CaseEnumerator _enumerator = new(job, range.After, range.Bound);
    private readonly CancellationTokenSource _over = CancellationTokenSource.CreateLinkedTokenSource(job.Cancellation);
    private readonly Lock _enumerating = new();
    private readonly Dictionary<long, ChunkResult> _early = [];
    private ExceptionDispatchInfo? _fault;
    private long _handedOut;
    private long _entered;
    private bool _enumerated;

    public Ledger Ledger { get; } = new(range);

    public bool HasWork => !_enumerated && !_over.IsCancellationRequested;

    /// <summary>Checks chunks until there are no more to take.</summary>
    public void Work()
    {
        try
        {
            var chunk = new Chunk(job.Compiled.BinderCount);
            while (Take(chunk) is { } index)
                Enter(index, chunk.Check(job, _over.Token));
        }
        catch (OperationCanceledException) when (_over.IsCancellationRequested)
        {
            // The sweep is over, or the run was interrupted: this chunk is no longer needed.
        }
        catch (Exception fault)
        {
            _fault = ExceptionDispatchInfo.Capture(fault);
            _over.Cancel();
        }
    }

    /// <summary>Throws on this thread what went wrong on any.</summary>
    public void ThrowIfFaulted() => _fault?.Throw();

    public void Dispose() => _over.Dispose();

    private long? Take(Chunk chunk)
    {
        lock (_enumerating)
        {
            if (!HasWork)
                return null;
            _enumerator.Fill(chunk);
            _enumerated = chunk.Enumerated.IsLast;
            return _handedOut++;
        }
    }

    private void Enter(long index, ChunkResult result)
    {
        lock (_early)
        {
            _early.Add(index, result);
            for (; !Ledger.IsOver && _early.Remove(_entered, out var next); _entered++)
                Ledger.Add(next);
            report(Ledger);
            if (Ledger.IsOver)
                _over.Cancel();
        }
    }
}
