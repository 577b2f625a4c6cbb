using System.Runtime.InteropServices;

namespace Referee.Solving.Sat;

/// <summary>Turns a conflict into the minimised clause of its first unique implication point.</summary>
internal sealed class ConflictAnalysis(Propagator state, VariableOrder order, WorkBudget budget)
{
    private const int DeepestMinimisation = 200;

    private readonly Mark[] _marks = new Mark[state.Levels.Length];
    private readonly long[] _levelStamps = new long[state.Levels.Length];
    private readonly List<int> _marked = [];
    private long _stamp;

    private enum Mark : byte
    {
        Unseen,
        Implied,
        Needed,
    }

    /// <summary>The asserting literal, then one of the highest level among the rest.</summary>
    public List<int> Lemma { get; } = [];

    /// <summary>The clauses that were resolved.</summary>
    public List<int> Resolved { get; } = [];

    public void Analyse(int conflict)
    {
        Resolve(conflict);
        Glue(CollectionsMarshal.AsSpan(Lemma));
        var (kept, levels) = (1, state.Levels);
        for (var i = 1; i < Lemma.Count; i++)
        {
            if (FollowsFromLemma(Lemma[i] >> 1, 0))
                continue;
            Lemma[kept] = Lemma[i];
            if (levels[Lemma[kept] >> 1] > levels[Lemma[1] >> 1])
                (Lemma[1], Lemma[kept]) = (Lemma[kept], Lemma[1]);
            kept++;
        }
        CollectionsMarshal.SetCount(Lemma, kept);
        budget.Spend(100 + 10L * _marked.Count);
        foreach (var variable in _marked)
            _marks[variable] = Mark.Unseen;
        _marked.Clear();
    }

    /// <summary>The number of decision levels among assigned literals, which it stamps.</summary>
    public int Glue(ReadOnlySpan<int> literals)
    {
        var glue = 0;
        _stamp++;
        foreach (var literal in literals)
        {
            ref var stamp = ref _levelStamps[state.Levels[literal >> 1]];
            glue += stamp == _stamp ? 0 : 1;
            stamp = _stamp;
        }
        return glue;
    }

    private void Resolve(int clause)
    {
        Lemma.Clear();
        Resolved.Clear();
        Lemma.Add(Propagator.None);
        var (open, position, levels) = (0, state.Assigned, state.Levels);
        do
        {
            Resolved.Add(clause);
            foreach (var literal in state[clause])
            {
                var variable = literal >> 1;
                if (_marks[variable] != Mark.Unseen || levels[variable] == 0)
                    continue;
                Set(variable, Mark.Implied);
                order.Bump(variable);
                if (levels[variable] == state.Level)
                    open++;
                else
                    Lemma.Add(literal);
            }
            do position--;
            while (_marks[state.Trail[position] >> 1] == Mark.Unseen);
            clause = state.Reasons[state.Trail[position] >> 1];
        } while (--open > 0);
        Lemma[0] = state.Trail[position] ^ 1;
    }

    // A literal of a level that the lemma lacks leads back to that level's decision, so it cannot follow.
    private bool FollowsFromLemma(int variable, int depth)
    {
        var (reason, level) = (state.Reasons[variable], state.Levels[variable]);
        if (reason == Propagator.None || depth > DeepestMinimisation || _levelStamps[level] != _stamp)
            return false;
        foreach (var literal in state[reason])
        {
            var other = literal >> 1;
            if (other == variable || state.Levels[other] == 0)
                continue;
            if (_marks[other] == Mark.Unseen)
                Set(other, FollowsFromLemma(other, depth + 1) ? Mark.Implied : Mark.Needed);
            if (_marks[other] == Mark.Needed)
                return false;
        }
        return true;
    }

    private void Set(int variable, Mark mark)
    {
        _marks[variable] = mark;
        _marked.Add(variable);
    }
}
