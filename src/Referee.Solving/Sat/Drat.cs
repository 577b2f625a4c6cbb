using System.Runtime.InteropServices;
using Referee.Kernel;
using static Referee.Solving.Sat.Propagator;

namespace Referee.Solving.Sat;

/// <summary>
/// Elaborates DRAT to LRAT. A forward pass applies the steps until propagation alone conflicts; a backward pass undoes
/// them and finds hints for the lemmas in the core, preferring clauses that are already there. A literal that is once
/// implied becomes a unit lemma and stays, as is usual for DRAT, even if its reason is deleted.
/// </summary>
internal sealed class Drat
{
    // The tag of a clause, and its tier of watches.
    private const int Core = 0;
    private const int Spare = 1;

    private readonly string _text;
    private readonly DratSteps _input;
    private readonly WorkBudget _budget;
    private readonly Propagator _state;
    private readonly Dictionary<int[], Stack<int>> _copies = new(new SameLiterals());
    private readonly List<int>?[] _coreClausesWith;
    private readonly List<Change> _history = [];
    private readonly List<int> _hints = [];
    private int _lastId,
        _units;
    private long _hintCount;
    private bool _usesRat;

    private Drat(Formula formula, string text, WorkBudget budget)
    {
        (_text, _budget, _input) = (text, budget, new(formula, text, budget));
        _state = new(_input.Variables, tiers: 2, budget);
        _coreClausesWith = new List<int>?[_state.Values.Length];
    }

    /// <summary>The core of the proof as LRAT text, which only the kernel can accept.</summary>
    /// <exception cref="RejectedException">The proof is not valid. The message starts with "line N: ".</exception>
    public static string Elaborate(Formula formula, string text, WorkBudget budget)
    {
        var drat = new Drat(formula, text, budget);
        drat.Derive([], drat.Forward());
        drat.Backward();
        return drat.Written();
    }

    private int Forward()
    {
        var conflict = None;
        foreach (var literals in _input.Originals)
            conflict = Add(literals, out _) is var falsified && conflict == None ? falsified : conflict;
        foreach (var step in _input.Steps)
        {
            if (conflict != None || (conflict = Settle()) != None)
                break;
            if (step.Deletes)
                Delete(step.Literals);
            else if (step.Literals is [])
                throw Failure(step, "the empty clause does not follow by unit propagation");
            else
            {
                var assigned = _state.Assigned;
                conflict = Add(step.Literals, out var clause);
                _history.Add(new(clause, step, assigned));
            }
        }
        return conflict;
    }

    // Returns the clause if it is falsified.
    private int Add(int[] literals, out int clause)
    {
        _budget.Spend(30 + 2L * literals.Length);
        clause = Store(literals);
        (CollectionsMarshal.GetValueRefOrAddDefault(_copies, literals, out _) ??= new(1)).Push(clause);
        Attach(clause);
        var values = _state.Values;
        var best = _state[clause];
        if (best.IsEmpty || values[best[0]] < 0)
            return clause;
        if (values[best[0]] == 0 && (best.Length == 1 || values[best[1]] < 0))
            _state.Assign(best[0], clause);
        return None;
    }

    private void Delete(int[] literals)
    {
        if (literals.Length < 2 || !_copies.TryGetValue(literals, out var copies) || !copies.TryPop(out var clause))
            return;
        Detach(clause);
        _history.Add(new(clause, new() { Deletes = true }));
    }

    private int Settle()
    {
        var conflict = _state.Propagate();
        while (_units < _state.Assigned && _state.Trail[_units++] is var unit)
            if (_state[_state.Reasons[unit >> 1]].Length > 1)
                _state.Reasons[unit >> 1] = Derive([unit], _state.Reasons[unit >> 1]);
        return conflict;
    }

    private int Derive(ReadOnlySpan<int> lemma, int conflict)
    {
        _hints.Clear();
        _state.Explain(conflict, lemma, _hints);
        _history.Add(new(Store(lemma), default, _state.Assigned) { Hints = [.. _hints] });
        return _history[^1].Clause;
    }

    private int Store(ReadOnlySpan<int> literals)
    {
        var clause = _state.Store(literals, ++_lastId);
        _state.Tag(clause) = Spare;
        return clause;
    }

    private void Backward()
    {
        Promote(_history[^1].Clause);
        foreach (var change in Enumerable.Reverse(_history))
        {
            if (change.Step.Deletes)
            {
                Attach(change.Clause);
                continue;
            }
            Detach(change.Clause);
            _state.Undo(change.Assigned);
            if (_state.Tag(change.Clause) != Core)
                continue;
            change.Hints ??= Justify(change);
            Array.ForEach(change.Hints, Promote);
            ProofLog.RequireRoom(_hintCount += change.Hints.Length);
        }
    }

    // Clauses outside the core are deleted in the output, so only the core is resolved with; it may grow meanwhile.
    private int[] Justify(Change lemma)
    {
        var (literals, negated) = (lemma.Step.Literals, lemma.Step.Pivot ^ 1);
        _hints.Clear();
        if (IsImplied(literals))
            return [.. _hints];
        _usesRat = true;
        for (var i = 0; i < _coreClausesWith[negated]?.Count; i++)
        {
            var (other, start) = (_coreClausesWith[negated]![i], _hints.Count);
            if (_state.Id(other) >= _state.Id(lemma.Clause))
                continue;
            _hints.Add(-other);
            if (!IsImplied([.. literals, .. _state[other].ToArray().Where(literal => literal != negated)]))
                throw Failure(
                    lemma.Step,
                    "the clause follows neither by unit propagation nor by RAT on its first literal"
                );
            _hints[start..].ForEach(Promote);
        }
        return [.. _hints];
    }

    private bool IsImplied(int[] literals)
    {
        var (values, assigned) = (_state.Values, _state.Assigned);
        foreach (var literal in literals.Where(literal => values[literal] > 0))
        {
            _hints.Add(_state.Reasons[literal >> 1]);
            return true;
        }
        foreach (var literal in literals.Where(literal => values[literal] == 0))
            _state.Assign(literal ^ 1, None);
        var isTautology = literals.Any(literal => values[literal] > 0);
        var conflict = isTautology ? None : _state.Propagate();
        if (conflict != None)
            _state.Explain(conflict, literals, _hints);
        _state.Undo(assigned);
        return isTautology || conflict != None;
    }

    private void Promote(int hint)
    {
        if (hint < 0 || _state.Tag(hint) == Core)
            return;
        Detach(hint);
        _state.Tag(hint) = Core;
        Attach(hint);
        foreach (var literal in _state[hint])
            (_coreClausesWith[literal] ??= []).Add(hint);
    }

    // Watching the earliest true literals, else free ones, else the latest false ones suits every shorter trail too.
    private void Attach(int clause)
    {
        var literals = _state[clause];
        for (var watched = 0; watched < 2; watched++)
        for (var i = watched + 1; i < literals.Length; i++)
            if (Rank(literals[i]) > Rank(literals[watched]))
                (literals[i], literals[watched]) = (literals[watched], literals[i]);
        if (literals.Length > 1)
            _state.Watch(clause, _state.Tag(clause));

        int Rank(int literal) => _state.Values[literal] * (int.MaxValue - _state.Positions[literal >> 1]);
    }

    private void Detach(int clause)
    {
        if (_state[clause].Length > 1)
            _state.Unwatch(clause, _state.Tag(clause));
    }

    private string Written()
    {
        var log = new ProofLog(_input.Originals.Count);
        foreach (var lemma in _history.Where(change => !change.Step.Deletes))
        {
            var hints = Array.ConvertAll(lemma.Hints ?? [], hint => Math.Sign(hint) * _state.Id(Math.Abs(hint)));
            var literals = _state[lemma.Clause];
            if (literals.IndexOf(lemma.Step.Pivot) is > 0 and var at)
                (literals[0], literals[at]) = (literals[at], literals[0]);
            log.Add(literals, hints);
        }
        return log.Trimmed(_input.Dimacs, deleting: _usesRat);
    }

    private RejectedException Failure(DratStep step, string cause) =>
        new($"line {_text.AsSpan(0, step.Offset).Count('\n') + 1}: {cause}");

    /// <param name="Assigned">The length of the trail before the change.</param>
    private sealed record Change(int Clause, DratStep Step, int Assigned = 0)
    {
        /// <summary>Clauses of the arena; a negated one starts a resolvent of a RAT step.</summary>
        public int[]? Hints { get; set; }
    }

    private sealed class SameLiterals : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] literals) => literals.Aggregate(0, HashCode.Combine);
    }
}
