using System.Runtime.CompilerServices;

namespace Referee.Solving.Sat;

/// <summary>
/// Clauses in one arena, and a partial assignment closed under them by watched literals. A clause is named by its
/// offset; its first two literals are watched. There are two tiers of watches, and the second is consulted only when
/// the first implies nothing more.
/// </summary>
internal sealed class Propagator
{
    public const int None = 0;
    private const int Header = 4;

    private readonly WorkBudget _budget;
    private readonly WatchList[][] _tiers;
    private readonly int[] _heads;
    private readonly bool[] _collected;
    private readonly List<int> _positions = [];
    private int[] _arena = new int[1024];
    private int _end = 1;

    public Propagator(int variables, int tiers, WorkBudget budget)
    {
        var size = variables + 1;
        budget.Spend(8L * size);
        (_budget, _heads, _collected, Values) = (budget, new int[tiers], new bool[size], new sbyte[2 * size]);
        (Trail, Reasons, Levels, Positions) = (new int[size], new int[size], new int[size], new int[size]);
        _tiers = [.. _heads.Select(_ => new WatchList[2 * size])];
    }

    /// <summary>By literal: 1 if true, -1 if false, else 0.</summary>
    public sbyte[] Values { get; }

    /// <summary>The true literals in the order of assignment; the first <see cref="Assigned"/> count.</summary>
    public int[] Trail { get; }

    public int Assigned { get; private set; }

    public int Level { get; set; }

    // These three are indexed by variable.
    public int[] Reasons { get; }

    public int[] Levels { get; }

    public int[] Positions { get; }

    public Span<int> this[int clause] => _arena.AsSpan(clause + Header, _arena[clause]);

    public ref int Id(int clause) => ref _arena[clause + 1];

    /// <summary>A word for the owner's use, at first 0.</summary>
    public ref int Tag(int clause) => ref _arena[clause + 2];

    /// <summary>Stores a clause without repeated literals. It is not yet watched.</summary>
    public int Store(ReadOnlySpan<int> literals, int id)
    {
        var clause = _end;
        _end += Header + literals.Length;
        if (_end > _arena.Length)
            Array.Resize(ref _arena, _end + _end / 2);
        (_arena[clause], Id(clause), Tag(clause), _arena[clause + 3]) = (literals.Length, id, 0, 2);
        literals.CopyTo(this[clause]);
        return clause;
    }

    public void Watch(int clause, int tier = 0)
    {
        var literals = this[clause];
        var marked = literals.Length == 2 ? -clause : clause;
        _tiers[tier][literals[0]].Add(new(literals[1], marked));
        _tiers[tier][literals[1]].Add(new(literals[0], marked));
    }

    public void Unwatch(int clause, int tier)
    {
        foreach (var literal in this[clause][..2])
        {
            ref var list = ref _tiers[tier][literal];
            var at = list.Count - 1;
            while (Math.Abs(list.Items[at].Clause) != clause)
                at--;
            _budget.Spend((list.Count - at) / 8);
            list.Items[at] = list.Items[--list.Count];
        }
    }

    /// <summary>Keeps only the given clauses, which must ascend and include every reason, and renames them.</summary>
    public void Compact(Span<int> kept)
    {
        _budget.Spend(_end / 2 + Values.Length);
        foreach (ref var list in _tiers[0].AsSpan())
            list.Count = 0;
        _end = 1;
        foreach (ref var clause in kept)
        {
            var (implied, length) = (ImpliedBy(clause), Header + _arena[clause]);
            Array.Copy(_arena, clause, _arena, _end, length);
            (clause, _end) = (_end, _end + length);
            if (implied != None)
                Reasons[implied >> 1] = clause;
        }
        // Binary clauses come first in each list, as they give the shortest reasons.
        foreach (var clause in kept)
            if (_arena[clause] == 2)
                Watch(clause);
        foreach (var clause in kept)
            if (_arena[clause] > 2)
                Watch(clause);
    }

    /// <summary>The true literal whose reason the clause is, or <see cref="None"/>.</summary>
    public int ImpliedBy(int clause)
    {
        foreach (var literal in this[clause][..Math.Min(2, _arena[clause])])
            if (Values[literal] > 0 && Reasons[literal >> 1] == clause)
                return literal;
        return None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(int literal, int reason)
    {
        var variable = literal >> 1;
        (Values[literal], Values[literal ^ 1]) = (1, -1);
        (Reasons[variable], Levels[variable], Positions[variable]) = (reason, Level, Assigned);
        Trail[Assigned++] = literal;
    }

    /// <summary>Shortens the trail to a length at which propagation was complete.</summary>
    public void Undo(int assigned)
    {
        foreach (var literal in Trail.AsSpan(assigned..Assigned))
            Values[literal] = Values[literal ^ 1] = 0;
        Assigned = assigned;
        foreach (ref var head in _heads.AsSpan())
            head = Math.Min(head, assigned);
    }

    /// <summary>Assigns all that is implied, or returns a falsified clause.</summary>
    public int Propagate()
    {
        for (var tier = 0; tier < _heads.Length; )
        {
            if (_heads[tier] == Assigned)
                tier++;
            else if (Visit(_tiers[tier], Trail[_heads[tier]++] ^ 1) is not None and var conflict)
                return conflict;
            else
                tier = 0;
        }
        return None;
    }

    /// <summary>
    /// Appends the clauses that lead from the negation of the lemma to the conflict, in the order of an LRAT step.
    /// Assumptions need no clause.
    /// </summary>
    public void Explain(int conflict, ReadOnlySpan<int> lemma, List<int> clauses)
    {
        _positions.Clear();
        foreach (var literal in lemma)
            _collected[literal >> 1] = true;
        var work = Collect(conflict);
        for (var i = 0; i < _positions.Count; i++)
            work += Collect(Reasons[Trail[_positions[i]] >> 1]);
        _positions.Sort();
        foreach (var position in _positions)
        {
            var variable = Trail[position] >> 1;
            _collected[variable] = false;
            if (Reasons[variable] != None)
                clauses.Add(Reasons[variable]);
        }
        foreach (var literal in lemma)
            _collected[literal >> 1] = false;
        clauses.Add(conflict);
        _budget.Spend(work / 2 + 7L * _positions.Count);
    }

    private int Collect(int clause)
    {
        foreach (var literal in this[clause])
            if (!_collected[literal >> 1])
            {
                _collected[literal >> 1] = true;
                _positions.Add(Positions[literal >> 1]);
            }
        return _arena[clause];
    }

    // Finds another watch for each clause that watches the falsified literal, or else its unit or its conflict.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Visit(WatchList[] watches, int falsified)
    {
        unchecked
        {
            var (values, arena) = (Values, _arena);
            var list = watches[falsified].Items.AsSpan(0, watches[falsified].Count);
            int kept = 0,
                next = 0,
                opened = 0,
                conflict = None;
            while (next < list.Length && conflict == None)
            {
                var (other, clause) = list[kept++] = list[next++];
                if (values[other] > 0)
                    continue;
                if (clause > 0)
                {
                    opened++;
                    var literals = arena.AsSpan(clause + Header, arena[clause]);
                    other = literals[0] ^ literals[1] ^ falsified;
                    list[kept - 1] = new(other, clause);
                    if (values[other] > 0)
                        continue;
                    if (Replacement(literals, values, ref arena[clause + 3]) is > 0 and var at)
                    {
                        (literals[0], literals[1], literals[at]) = (other, literals[at], falsified);
                        watches[literals[1]].Add(list[--kept]);
                        continue;
                    }
                }
                if (values[other] < 0)
                    conflict = Math.Abs(clause);
                else
                    Assign(other, Math.Abs(clause));
            }
            if (next < list.Length)
                list[next..].CopyTo(list[kept..]);
            watches[falsified].Count -= next - kept;
            _budget.Spend(8 + next / 2 + 4L * opened);
            return conflict;
        }
    }

    // The search resumes where it last succeeded, which keeps long clauses from costing quadratic time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Replacement(Span<int> literals, sbyte[] values, ref int resume)
    {
        unchecked
        {
            for (var at = resume; at < literals.Length; at++)
                if (values[literals[at]] >= 0)
                    return resume = at;
            for (var at = 2; at < resume; at++)
                if (values[literals[at]] >= 0)
                    return resume = at;
            return 0;
        }
    }

    /// <summary>A true blocker spares a look at the clause. A binary clause is negated, and needs no look.</summary>
    private readonly record struct Watcher(int Blocker, int Clause);

    private struct WatchList
    {
        public Watcher[] Items;
        public int Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Watcher watcher)
        {
            if (Items is null || Count == Items.Length)
                Array.Resize(ref Items, Math.Max(4, 2 * Count));
            Items[Count++] = watcher;
        }
    }
}
