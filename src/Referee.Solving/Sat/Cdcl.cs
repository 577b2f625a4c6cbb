using System.Runtime.InteropServices;
using Referee.Kernel;
using static Referee.Solving.Sat.Propagator;

namespace Referee.Solving.Sat;

/// <summary>
/// The embedded solver: conflict-driven clause learning, with each lemma logged as an LRAT step. A literal of level 0
/// has a unit clause as its reason before any decision is made, so that it costs later steps one hint.
/// </summary>
internal sealed class Cdcl
{
    // The tag of a lemma is its glue times GlueUnit, plus the number of reductions that it is yet spared.
    private const int GlueUnit = 4;
    private const int PermanentGlue = 2;
    private const int UsefulGlue = 6;
    private const int ReductionPeriod = 300;

    private readonly Formula _formula;
    private readonly WorkBudget _budget;
    private readonly Propagator _state;
    private readonly VariableOrder _order;
    private readonly ConflictAnalysis _analysis;
    private readonly Phases _phases;
    private readonly ProofLog _proof;
    private readonly Restarts _restarts = new();
    private readonly List<int> _clauses = [];
    private readonly List<int> _hints = [];
    private readonly List<int> _levelStarts = [];
    private int _units;
    private long _reductions,
        _nextReduction = ReductionPeriod;

    public Cdcl(Formula formula, WorkBudget budget)
    {
        (_formula, _budget, _state) = (formula, budget, new(formula.Variables, tiers: 1, budget));
        (_order, _phases, _proof) = (new(formula.Variables), new(formula.Variables), new(formula.Clauses.Count));
        _analysis = new(_state, _order, budget);
    }

    public SatOutcome Solve()
    {
        var conflict = Load();
        while (conflict == None)
        {
            while ((conflict = _state.Propagate()) != None && _state.Level > 0)
                Learn(conflict);
            if (conflict != None)
                break;
            if (_state.Assigned == _formula.Variables)
                return new(
                    [.. Enumerable.Range(0, _formula.Variables + 1).Select(v => _state.Values[2 * v] > 0)],
                    null
                );
            Decide();
        }
        Derive([], conflict);
        return new(null, _proof.Trimmed(literal => Literals.ToDimacs(literal), deleting: false));
    }

    private int Load()
    {
        foreach (var (index, dimacs) in _formula.Clauses.Index())
        {
            _budget.Spend(10 + 3L * dimacs.Length);
            var literals = Literals.Normalised(dimacs);
            if (Literals.IsTautology(literals))
                continue;
            var clause = _state.Store(literals, index + 1);
            _clauses.Add(clause);
            if (literals.Length > 1)
                _state.Watch(clause);
            else if (literals.Length == 0 || _state.Values[literals[0]] < 0)
                return clause;
            else if (_state.Values[literals[0]] == 0)
                _state.Assign(literals[0], clause);
        }
        return None;
    }

    private void Decide()
    {
        for (; _state.Level == 0 && _units < _state.Assigned; _units++)
            if (
                _state.Trail[_units] is var unit
                && _state.Reasons[unit >> 1] is var reason
                && _state[reason].Length > 1
            )
                _state.Reasons[unit >> 1] = Derive([unit], reason);
        if (_phases.IsResetDue(_restarts.Conflicts))
        {
            Backtrack(0);
            _phases.Reset(_restarts.Conflicts);
        }
        if (_restarts.TakeDue())
            Backtrack(ReusableLevels());
        if (_restarts.Conflicts >= _nextReduction)
            Reduce();
        _levelStarts.Add(_state.Assigned);
        _state.Level++;
        _state.Assign(_phases.Literal(NextVariable(), _restarts.IsStable), None);
    }

    private int NextVariable()
    {
        for (; _state.Values[2 * _order.Best] != 0; _order.RemoveBest())
            _budget.Spend(20);
        return _order.Best;
    }

    // A restart would only repeat the decisions that outrank the next one.
    private int ReusableLevels()
    {
        var (next, level) = (NextVariable(), 0);
        while (level < _state.Level && _order.Precedes(_state.Trail[_levelStarts[level]] >> 1, next))
            level++;
        return level;
    }

    private void Learn(int conflict)
    {
        _analysis.Analyse(conflict);
        foreach (var used in _analysis.Resolved)
            if (_state.Tag(used) / GlueUnit is > PermanentGlue and var before)
                Retain(used, Math.Min(before, _analysis.Glue(_state[used]) - 1));
        var lemma = CollectionsMarshal.AsSpan(_analysis.Lemma);
        var (clause, glue) = (Derive(lemma, conflict), _analysis.Glue(lemma) - 1);
        Retain(clause, glue);
        _restarts.Record(glue);
        _order.Decay(_restarts.IsStable ? 0.95 : 0.9);
        if (_restarts.IsStable)
            _phases.Offer(_state.Trail.AsSpan(0, _levelStarts[^1]));
        Backtrack(lemma.Length > 1 ? _state.Levels[lemma[1] >> 1] : 0);
        if (lemma.Length > 1)
            _state.Watch(clause);
        _state.Assign(lemma[0], clause);
    }

    private void Retain(int lemma, int glue) => _state.Tag(lemma) = glue * GlueUnit + (glue <= UsefulGlue ? 2 : 1);

    private int Derive(ReadOnlySpan<int> lemma, int conflict)
    {
        _hints.Clear();
        if (!_proof.IsFull)
            _state.Explain(conflict, lemma, _hints);
        foreach (ref var hint in CollectionsMarshal.AsSpan(_hints))
            hint = _state.Id(hint);
        _clauses.Add(_state.Store(lemma, _proof.Add(lemma, CollectionsMarshal.AsSpan(_hints))));
        return _clauses[^1];
    }

    private void Backtrack(int level)
    {
        if (level == _state.Level)
            return;
        var undone = _state.Trail.AsSpan(_levelStarts[level].._state.Assigned);
        _phases.Save(undone);
        foreach (var literal in undone)
            _order.Restore(literal >> 1);
        _state.Undo(_levelStarts[level]);
        CollectionsMarshal.SetCount(_levelStarts, _state.Level = level);
    }

    // Forgets satisfied clauses, and the worse three quarters of the lemmas that have not been used lately.
    private void Reduce()
    {
        _nextReduction =
            _restarts.Conflicts + (long)(ReductionPeriod * Math.Sqrt(++_reductions + _clauses.Count / 1e3));
        var (idle, forgotten) = (new List<int>(), new HashSet<int>());
        foreach (var clause in _clauses.Where(clause => _state.ImpliedBy(clause) == None))
        {
            if (IsSatisfiedForGood(clause))
                forgotten.Add(clause);
            else if (_state.Tag(clause) % GlueUnit > 0)
                _state.Tag(clause)--;
            else if (_state.Tag(clause) / GlueUnit > PermanentGlue)
                idle.Add(clause);
        }
        var worstFirst = idle.OrderByDescending(clause => (_state.Tag(clause), _state[clause].Length));
        forgotten.UnionWith(worstFirst.Take(idle.Count * 3 / 4));
        _clauses.RemoveAll(forgotten.Contains);
        _state.Compact(CollectionsMarshal.AsSpan(_clauses));
    }

    private bool IsSatisfiedForGood(int clause)
    {
        foreach (var literal in _state[clause])
            if (_state.Values[literal] > 0 && _state.Levels[literal >> 1] == 0)
                return true;
        return false;
    }
}
