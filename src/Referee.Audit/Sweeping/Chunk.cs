using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Language.Evaluating;

namespace Referee.Audit.Sweeping;

/// <summary>A run of consecutive cases: the unit of work that a thread takes. Its buffers are used again and again.</summary>
internal sealed class Chunk(int binderCount)
{
    public const int Capacity = 2048;

    private readonly Value[] _members = new Value[Capacity * binderCount];
    private readonly Run[] _runs = new Run[Capacity];
    private readonly Value[] _case = new Value[binderCount];
    private int _runCount;

    public int Count { get; private set; }

    /// <summary>The result if the chunk had no cases: what enumerating them cost and how far it got.</summary>
    public ChunkResult Enumerated { get; set; } = null!;

    public void Clear() => (Count, _runCount) = (0, 0);

    /// <summary>Adds so many cases: this one, and those that follow by adding 1 to its last member.</summary>
    /// <param name="changed">The first binder whose member differs from that of the case before.</param>
    /// <param name="sizeGrows">Whether each of them is larger by 1 than the one before.</param>
    public void Add(Value[] members, Value size, int changed, int count = 1, bool sizeGrows = false)
    {
        changed = Count == 0 ? 0 : changed;
        for (var i = changed; i < binderCount; i++)
            _members[_runCount * binderCount + i] = members[i];
        _runs[_runCount++] = new(size, changed, count, sizeGrows);
        Count += count;
    }

    /// <summary>The cases one by one, for a caller that wants only a few.</summary>
    public IEnumerable<Case> Cases()
    {
        for (var r = 0; r < _runCount; r++)
        {
            var (size, changed, count, sizeGrows) = _runs[r];
            _members.AsSpan(r * binderCount, binderCount)[changed..].CopyTo(_case.AsSpan(changed));
            for (var i = 0; i < count; i++)
            {
                if (i > 0)
                    _case[^1] = _case[^1].Small + 1;
                yield return new([.. _case], sizeGrows ? size.Plus(i) : size);
            }
        }
    }

    /// <param name="range">Its budget is for this chunk alone, which is abandoned once that is spent.</param>
    public ChunkResult Check(Job job, SweepRange range, CancellationToken cancellation)
    {
        var evaluation = job.NewEvaluation(job.Budgets.Case, cancellation: cancellation);
        var tally = new Tally { Work = Enumerated.Work, Size = -1 };
        var stop = Enumerated.Stop;
        var ending = Outcome.Passed;
        try
        {
            ending = CheckRuns(job.Compiled, evaluation, range, ref tally);
            if (ending == Outcome.Failed)
                stop = new(new([.. _case], tally.Size), Outcome.Failed, evaluation.Budget.Spent);
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            stop = Trial.Of(new([.. _case], tally.Size), failure, evaluation.Budget.Spent);
        }
        if (ending == Outcome.Skipped)
            return new(tally.Passed, tally.PassedOfSize, tally.Work, tally.Size.Plus(-1), null, false, false)
            {
                IsAbandoned = true,
            };
        var reached = stop is null ? Enumerated.Reached : stop.Case.Size.Plus(-1);
        var pending = tally.Size.Exceeds(reached) ? tally.PassedOfSize : 0;
        return new(
            tally.Passed,
            pending,
            tally.Work,
            reached,
            stop,
            Enumerated.IsLast,
            Enumerated.IsExhausted && stop is null
        );
    }

    /// <returns>Passed at the end, Failed at a case that fails, and Skipped at one that the range has no work left for.</returns>
    private Outcome CheckRuns(CompiledClaim claim, Evaluation evaluation, SweepRange range, ref Tally tally)
    {
        var (members, budget, allowance) = (_case, evaluation.Budget, range.Budget);
        for (var r = 0; r < _runCount; r++)
        {
            var (size, changed, left, sizeGrows) = _runs[r];
            for (var i = changed; i < members.Length; i++)
                members[i] = _members[r * members.Length + i];
            if (!ValueOrder.AreEqual(tally.Size, size))
                (tally.Size, tally.PassedOfSize) = (size, 0);
            while (true)
            {
                budget.Cancellation.ThrowIfCancellationRequested();
                if (tally.Work > allowance && range.EndsAt(tally.Work, tally.Size.Plus(-1)))
                    return Outcome.Skipped;
                budget.Reset();
                var outcome = claim.Check(evaluation, members, changed);
                tally.Work += budget.Spent;
                if (outcome == Outcome.Failed)
                    return Outcome.Failed;
                if (outcome == Outcome.Passed)
                    (tally.Passed, tally.PassedOfSize) = (tally.Passed + 1, tally.PassedOfSize + 1);
                if (--left == 0)
                    break;
                changed = members.Length - 1;
                members[changed] = members[changed].Small + 1;
                if (sizeGrows)
                    (tally.Size, tally.PassedOfSize) = (tally.Size.Small + 1, 0);
            }
        }
        return Outcome.Passed;
    }

    private readonly record struct Run(Value Size, int Changed, int Count, bool SizeGrows);

    /// <summary>What the cases so far came to. The size is that of the latest.</summary>
    private record struct Tally(long Passed, long PassedOfSize, long Work, Value Size);
}
