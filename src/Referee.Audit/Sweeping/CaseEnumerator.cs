using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Language.Evaluating;

namespace Referee.Audit.Sweeping;

/// <summary>
/// Lists a claim's cases in order, a chunk at a time. It goes size by size: an odometer runs through the members of at
/// most that size, and the last binder is held to exactly that size unless an earlier one has it. A member of the first
/// binder is visited again only at sizes where it may have further cases, so `forall n in 1.., d in divisors(n)` takes
/// linear time. Where the chunks begin and end depends on the claim and the range alone.
/// </summary>
internal sealed class CaseEnumerator
{
    private const long WorkPerChunk = 1 << 18;
    private const long WorkPerSize = 15;

    // A chunk is at most this share of the cases before it, so that costly early cases spread over the threads and a
    // budget is overshot by little.
    private const int ChunksPerDoubling = 64;

    private static readonly Comparer<(Value Size, Value Member)> WakingOrder = Comparer<(
        Value Size,
        Value Member
    )>.Create(
        (a, b) =>
            ValueOrder.Compare(a.Size, b.Size) is not 0 and var bySize ? bySize : Simplicity.Compare(a.Member, b.Member)
    );

    private readonly CompiledClaim _claim;
    private readonly Evaluation _evaluation;
    private readonly Value? _bound;
    private readonly Value[] _members;
    private readonly bool[] _hasSize;
    private readonly Domain[] _domains;
    private readonly Cursor[] _cursors;
    private readonly PriorityQueue<Value, (Value Size, Value Member)> _waiting = new(WakingOrder);

    private Value _size;
    private Value? _nextSizeOfMember;
    private int _depth = -1;
    private int _changed;
    private int _selecting;
    private long _cases;
    private long _work;
    private bool _started;

    /// <summary>Lists the cases with sizes above <paramref name="after"/> and up to the bound, if there is one.</summary>
    public CaseEnumerator(Job job, Value after, Value? bound)
    {
        (_claim, _evaluation, _size, _bound) = (job.Compiled, job.NewEvaluation(job.Budgets.Case), after, bound);
        var count = _claim.BinderCount;
        (_members, _hasSize, _domains, _cursors) = (
            new Value[count],
            new bool[count],
            new Domain[count],
            new Cursor[count]
        );
    }

    private int LastBinder => _members.Length - 1;

    public void Fill(Chunk chunk)
    {
        chunk.Clear();
        _work = 0;
        try
        {
            var more = _claim.BinderCount == 0 ? AddOnlyCase(chunk) : AddCases(chunk);
            var exhausted = !more && NextSize() is null;
            var reached =
                more ? _size.Plus(_depth < 0 ? 0 : -1)
                : exhausted ? _size
                : _bound!.Value;
            chunk.Enumerated = new(0, 0, _work, reached, null, !more, exhausted);
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            var stop = Trial.Of(new(_members[.._selecting], _selecting == 0 ? 0 : _size), failure, _work);
            chunk.Enumerated = new(0, 0, _work, _size, stop, true, false);
        }
        _cases += chunk.Count;
    }

    private bool AddOnlyCase(Chunk chunk)
    {
        if (_size.Small < 0)
            chunk.Add([], _size = 0, 0);
        return false;
    }

    /// <returns>Whether the range may have further cases.</returns>
    private bool AddCases(Chunk chunk)
    {
        var wanted = Math.Min(Chunk.Capacity, 1 + _cases / ChunksPerDoubling);
        while (chunk.Count < wanted && _work < WorkPerChunk)
        {
            if (_depth < 0 && !BeginNextSize())
                return false;
            ref var cursor = ref _cursors[_depth];
            if (!cursor.TryNext(out var member))
            {
                if (--_depth == 0 && _nextSizeOfMember is { } size)
                    _waiting.Enqueue(_members[0], (size, _members[0]));
                continue;
            }
            _members[_depth] = member;
            _work += _domains[_depth].WorkPerMember + Simplicity.WorkOf(_size);
            _changed = Math.Min(_changed, _depth);
            if (_depth < LastBinder)
                Descend();
            else
                AddRun(chunk, ref cursor, wanted - chunk.Count - 1);
        }
        return true;
    }

    /// <summary>Adds the current case, and up to so many that follow it by counting the last binder up.</summary>
    private void AddRun(Chunk chunk, ref Cursor cursor, long room)
    {
        if (
            LastBinder == 0
            && _domains[0] is IntegerRange range
            && range.Above(_size, _bound).SkipIntegers(room) is > 0 and var sizes
        )
        {
            chunk.Add(_members, _size, _changed, 1 + sizes, sizeGrows: true);
            (_size, _work) = (_size.Plus(sizes), _work + sizes * WorkPerSize);
        }
        else
            chunk.Add(_members, _size, _changed, 1 + cursor.SkipIntegers(room));
        _changed = LastBinder;
    }

    private bool BeginNextSize()
    {
        var isFirst = !_started;
        if (isFirst)
            (_domains[0], _started) = (Select(0) ?? new IntegerRange(1, 0), true);
        // A range that starts late knows nothing yet of the smaller members, so it looks at them all once.
        var revisits = isFirst && LastBinder > 0 && _size.Exceeds(-1);
        if ((revisits ? _size.Plus(1) : NextSize()) is not { } size || (_bound is { } bound && size.Exceeds(bound)))
            return false;
        var sieving = _domains[0].WorkPerSize is > 0 and var rate ? rate * (size.Small - _size.Small) : 0;
        (_size, _depth, _work) = (size, 0, _work + WorkPerSize + sieving);
        _cursors[0] = revisits ? _domains[0].UpTo(size) : WithWaking(_domains[0].OfSize(size));
        return true;
    }

    private Value? NextSize()
    {
        var fresh = _domains.Length == 0 ? null : _domains[0].NextSize(_size);
        return _waiting.TryPeek(out _, out var first) ? Earlier(fresh, first.Size) : fresh;
    }

    private Cursor WithWaking(Cursor fresh)
    {
        Queue<Value>? waking = null;
        while (_waiting.TryPeek(out _, out var first) && !first.Size.Exceeds(_size))
            (waking ??= []).Enqueue(_waiting.Dequeue());
        return waking is null ? fresh : new(Merged(waking, fresh.Remaining()));
    }

    private static IEnumerable<Value> Merged(Queue<Value> waking, IEnumerable<Value> fresh)
    {
        foreach (var member in fresh)
        {
            while (waking.TryPeek(out var earlier) && Simplicity.Compare(earlier, member) < 0)
                yield return waking.Dequeue();
            yield return member;
        }
        foreach (var member in waking)
            yield return member;
    }

    private void Descend()
    {
        var member = _members[_depth];
        _hasSize[_depth] =
            (_depth > 0 && _hasSize[_depth - 1]) || ValueOrder.AreEqual(_domains[_depth].SizeOf(member), _size);
        if (_depth == 0)
            _nextSizeOfMember = null;
        if (Select(_depth + 1) is not { } domain)
            return;
        _nextSizeOfMember = Earlier(_nextSizeOfMember, domain.NextSize(_size));
        var members = _depth + 1 == LastBinder && !_hasSize[_depth] ? domain.OfSize(_size) : domain.UpTo(_size);
        if (_depth + 1 == LastBinder)
        {
            _evaluation.Budget.Reset();
            members = _claim.Linear.Narrow(_evaluation, members);
            _work += _evaluation.Budget.Spent;
        }
        (_domains[++_depth], _cursors[_depth]) = (domain, members);
    }

    private Domain? Select(int binder)
    {
        _selecting = binder;
        _evaluation.Budget.Reset();
        if (binder > 0)
            _claim.Bind(_evaluation, binder - 1, _members[binder - 1]);
        var domain = _claim.Select(_evaluation, binder);
        _work += WorkPerSize + _evaluation.Budget.Spent;
        return domain;
    }

    private static Value? Earlier(Value? a, Value? b) => a is { } x && b is { } y ? Simplicity.Min(x, y) : a ?? b;
}
