using Referee.Audit.Cases;
using Referee.Audit.Domains;

namespace Referee.Audit.Sweeping;

/// <summary>A run of consecutive cases: the unit of work that a thread takes. Its buffers are used again and again.</summary>
internal sealed class Chunk(int binderCount)
{
    public const int Capacity = 2048;

    private readonly Value[] _members = new Value[Capacity * binderCount];
    private readonly Value[] _sizes = new Value[Capacity];
    private readonly int[] _changed = new int[Capacity];

    public int Count { get; private set; }

    /// <summary>The result if the chunk had no cases: what enumerating them cost and how far it got.</summary>
    public ChunkResult Enumerated { get; set; } = null!;

    public void Clear() => Count = 0;

    /// <param name="changed">The first binder whose member differs from that of the case before.</param>
    public void Add(Value[] members, Value size, int changed)
    {
        // A member before the first changed one is read only to report a stop, and is then found by looking back.
        changed = Count == 0 ? 0 : changed;
        for (var i = changed; i < binderCount; i++)
            _members[Count * binderCount + i] = members[i];
        (_sizes[Count], _changed[Count]) = (size, changed);
        Count++;
    }

    public ChunkResult Check(Job job, CancellationToken cancellation)
    {
        var (claim, evaluation) = (job.Compiled, job.NewEvaluation(job.Budgets.Case, cancellation: cancellation));
        long passed = 0,
            passedOfSize = 0,
            work = Enumerated.Work;
        Value size = -1;
        var stop = Enumerated.Stop;
        var i = 0;
        try
        {
            for (; i < Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (!ValueOrder.AreEqual(size, _sizes[i]))
                    (size, passedOfSize) = (_sizes[i], 0);
                evaluation.Budget.Reset();
                var outcome = claim.Check(evaluation, _members.AsSpan(i * binderCount, binderCount), _changed[i]);
                work += evaluation.Budget.Spent;
                if (outcome == Outcome.Failed)
                {
                    stop = new(CaseAt(i), outcome, evaluation.Budget.Spent);
                    break;
                }
                if (outcome == Outcome.Passed)
                    (passed, passedOfSize) = (passed + 1, passedOfSize + 1);
            }
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            stop = Trial.Of(CaseAt(i), failure, evaluation.Budget.Spent);
        }
        var reached = stop is null ? Enumerated.Reached : stop.Case.Size.Plus(-1);
        var pending = size.Exceeds(reached) ? passedOfSize : 0;
        return new(passed, pending, work, reached, stop, Enumerated.IsLast, Enumerated.IsExhausted && stop is null);
    }

    private Case CaseAt(int position)
    {
        var members = new Value[binderCount];
        for (var i = 0; i <= position; i++)
            Array.Copy(_members, i * binderCount + _changed[i], members, _changed[i], binderCount - _changed[i]);
        return new(members, _sizes[position]);
    }
}
