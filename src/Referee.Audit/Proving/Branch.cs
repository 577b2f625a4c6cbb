using System.Collections.Immutable;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>A condition with several alternatives, which the search has not yet told apart.</summary>
/// <param name="TriedAt">How many comparisons were known when its alternatives were last tried.</param>
internal sealed record Choice(int Position, bool Holds, Expr Core, int TriedAt = -1)
{
    public bool IsDisequation => !Holds && Core.Head == "==";

    /// <summary>A denied conjunction or the like: its alternatives are the parts of what is to be shown.</summary>
    public bool IsGoal => !Holds && !IsDisequation;
}

/// <summary>
/// One branch of a proof under construction: the kernel's sequent, its conditions sorted by their use, and the steps
/// taken. Every field is immutable data, so a tactic tries something on a <see cref="Fork"/> and adopts it if it works.
/// </summary>
internal sealed class Branch(Sequent sequent)
{
    private State _state = new(sequent, new(sequent.Forms));

    public NormalForms Forms => _state.Sequent.Forms;
    public ImmutableList<Expr> Conditions => _state.Sequent.Conditions;
    public bool IsClosed => _state.IsClosed;
    public Ideal Equations => _state.Equations;
    public ImmutableList<(int Position, Relation Relation)> Relations => _state.Relations;
    public ImmutableList<Choice> Choices => _state.Choices;

    /// <summary>The conditions that are neither comparisons nor taken apart: words, universal conditions and definedness.</summary>
    public ImmutableList<Choice> Others => _state.Others;

    /// <summary>The atoms met so far, inner ones before those that hold them.</summary>
    public ImmutableList<char> Atoms => _state.Atoms;

    /// <summary>Those atoms that the present goal, or something added for it, mentions.</summary>
    public IEnumerable<char> Wanted => Atoms.Where(_state.Wanted.Contains);

    /// <summary>The position from which the conditions belong to the present goal.</summary>
    public int Focus => _state.Focus;

    /// <summary>The latest condition that is denied, and so is what the branch is trying to show.</summary>
    public Expr? Goal => _state.Goal;

    /// <summary>The proof of a closed branch, depth first.</summary>
    public IEnumerable<Expr> Steps => _state.Steps.Concat(_state.LaterSteps);

    public Branch Fork() => new(_state.Sequent) { _state = _state };

    public void Adopt(Branch fork) => _state = fork._state;

    /// <summary>True the first time that a task is named on this branch.</summary>
    public bool Begin(string task)
    {
        var isNew = !_state.Tasks.Contains(task);
        _state = _state with { Tasks = _state.Tasks.Add(task) };
        return isNew;
    }

    /// <summary>Takes a step that leaves one branch, or none.</summary>
    public void Take(Expr step)
    {
        Step(step);
        Sort();
    }

    /// <summary>Takes a step and closes all its branches; if one stays open, nothing changes.</summary>
    public bool Split(Expr step, Func<Branch, bool> close, bool isNewGoal = false)
    {
        var steps = _state.Steps.Add(step);
        foreach (var child in Children(step, 0, isNewGoal))
            if (child.IsClosed || close(child))
                steps = steps.AddRange(child.Steps);
            else
                return false;
        _state = _state with { Steps = steps, IsClosed = true };
        return true;
    }

    /// <summary>Takes a step with two branches if one can be closed, and goes on in the other.</summary>
    /// <param name="tryFirst">Whether to try the first too; the second is the one where a guard fails.</param>
    public bool Narrow(Expr step, Func<Branch, bool> close, bool tryFirst = true)
    {
        var (second, before) = (Children(step, skip: 1, isNewGoal: true).First(), _state);
        var secondCloses = second.IsClosed || close(second);
        if (!secondCloses && !tryFirst)
            return false;
        var first = Children(step, isNewGoal: !secondCloses).First();
        if (!secondCloses && !first.IsClosed && !close(first))
            return false;
        var going = (secondCloses ? first : Children(step, skip: 1).First())._state;
        _state = going with
        {
            Steps = [.. before.Steps, step, .. secondCloses ? [] : first.Steps, .. going.Steps],
            LaterSteps = [.. going.LaterSteps, .. secondCloses ? second.Steps : [], .. before.LaterSteps],
            Goal = before.Goal,
            Focus = before.Focus,
            Wanted = going.Wanted.Union(before.Wanted),
        };
        return true;
    }

    /// <summary>The branches of a step, each with no steps of its own yet.</summary>
    public IEnumerable<Branch> Children(Expr step, int skip = 0, bool isNewGoal = false)
    {
        var parent = _state with { Steps = [], LaterSteps = [] };
        if (step is ("open", [var opened]))
            parent = parent with
            {
                Choices = parent.Choices.RemoveAll(choice => choice.Position == opened.Number!.Top),
            };
        if (isNewGoal)
            parent = parent with { Wanted = [], Focus = Conditions.Count };
        foreach (var next in _state.Sequent.Apply(step).Skip(skip))
        {
            // Residues rewrite every condition, so what was made of them is made anew.
            var start = step.Head == "residues" ? parent.Unsorted() : parent;
            var child = new Branch(next) { _state = start with { Sequent = next } };
            child.Sort();
            yield return child;
        }
    }

    public void MarkTried(Choice choice) =>
        _state = _state with { Choices = Choices.Replace(choice, choice with { TriedAt = Relations.Count }) };

    /// <summary>Takes apart a condition that was left whole.</summary>
    public void Open(Choice other)
    {
        _state = _state with { Others = Others.Remove(other) };
        Take(Expr.Of("open", other.Position));
    }

    /// <summary>Makes the atoms of a polynomial known to the tactics, with those in their arguments.</summary>
    public void Note(Polynomial polynomial)
    {
        foreach (var atom in polynomial.Atoms.Where(atom => !_state.Wanted.Contains(atom)))
        {
            var expr = Forms[atom];
            var inside = expr switch
            {
                ("defined" or "->", _) => [],
                ("total", [var call]) => call.Binds.Any() ? [] : call.Args,
                ([.., ':'], [_, var list, ..]) => [list],
                _ => expr.Args,
            };
            foreach (var part in inside)
                Note(Forms.Of(part));
            _state = _state with
            {
                Atoms = Atoms.Contains(atom) ? Atoms : Atoms.Add(atom),
                Wanted = _state.Wanted.Add(atom),
            };
        }
    }

    /// <summary>Sorts the conditions that are new, taking apart those that leave one branch.</summary>
    public void Sort()
    {
        while (!IsClosed && _state.Sorted < Conditions.Count)
        {
            var position = _state.Sorted;
            var (wanted, isAside) = (_state.Wanted, position < Focus);
            _state = _state with { Sorted = position + 1 };
            Forms.Spend(20 + position / 4);
            if (!_state.Opened.Contains(position))
                Sort(position, Conditions[position]);
            if (isAside)
                _state = _state with { Wanted = wanted };
        }
    }

    private void Step(Expr step)
    {
        var next = _state.Sequent.Apply(step).SingleOrDefault();
        _state = _state with
        {
            Sequent = next ?? _state.Sequent,
            Steps = _state.Steps.Add(step),
            IsClosed = next is null,
            Opened = step is ("open", [var position]) ? _state.Opened.Add((int)position.Number!.Top) : _state.Opened,
        };
    }

    private void Sort(int position, Expr condition)
    {
        var (holds, core) = Sequent.Signed(condition);
        if (core.IsLeaf && core.Head == (holds ? "true" : "false"))
            return;
        if (condition is ("not", [{ IsLeaf: false } denied]))
            _state = _state with { Goal = Unfolding.Reduce(denied) };
        if (_state.Sequent.RelationOf(condition) is { } relation)
        {
            Relate(position, relation);
            return;
        }
        if (core is ("==", [var a, var b]))
            Note(Forms.Of(a) - Forms.Of(b));
        var alternatives =
            core.Head == "defined" && (holds || core[0].Head.EndsWith(':')) ? null : _state.Sequent.Open(condition);
        if (alternatives is null)
            Keep(new(position, holds, core));
        else if (alternatives.Length > 1)
            _state = _state with { Choices = Choices.Add(new(position, holds, core)) };
        else
            Step(Expr.Of("open", position));
    }

    private void Relate(int position, Relation relation)
    {
        var derived = Derived.From(relation.Polynomial, Derived.Key(position));
        if (
            relation.Polynomial.Constant is { Top.Sign: var sign }
            && (relation.IsEquation ? sign == 0 : sign >= (relation.IsStrict ? 1 : 0))
        )
            return;
        Note(relation.Polynomial);
        _state = _state with
        {
            Relations = Relations.Add((position, relation)),
            Equations = relation.IsEquation ? Equations.With(derived) : Equations,
        };
        if (Equations.Constant is { } absurd)
            Take(Derived.Bare(0).Plus(-1 / absurd.Value[""], absurd, Forms).AsStep(Forms));
        else if (relation.Polynomial.Constant is not null)
            Take(derived.AsStep(Forms));
    }

    // Definedness and universal conditions are large, and are compared only with one of the same head that denies them.
    private void Keep(Choice other)
    {
        var rivals = Others.Where(rival => rival.Holds != other.Holds && Heads(rival.Core) == Heads(other.Core));
        if (rivals.FirstOrDefault(rival => (Forms.Of(rival.Core) - Forms.Of(other.Core)).Length == 0) is { } opposite)
            Take(Expr.Of("clash", opposite.Position, other.Position));
        else if (other.Core.Head is not ("defined" or "all:" or "any:"))
            Note(Forms.Of(other.Core));
        _state = _state with { Others = Others.Add(other) };

        static (string, string) Heads(Expr core) =>
            (core.Head, core is ("defined" or "total", [var inner]) ? inner.Head : "");
    }

    private sealed record State(Sequent Sequent, Ideal Equations)
    {
        public bool IsClosed { get; init; }
        public int Sorted { get; init; }
        public int Focus { get; init; }
        public ImmutableHashSet<char> Wanted { get; init; } = [];
        public Expr? Goal { get; init; }
        public ImmutableList<Expr> Steps { get; init; } = [];

        /// <summary>The proofs of branches that were closed in passing, but come after this one in the tree.</summary>
        public ImmutableList<Expr> LaterSteps { get; init; } = [];
        public ImmutableHashSet<int> Opened { get; init; } = [];
        public ImmutableHashSet<string> Tasks { get; init; } = [];
        public ImmutableList<(int Position, Relation Relation)> Relations { get; init; } = [];
        public ImmutableList<Choice> Choices { get; init; } = [];
        public ImmutableList<Choice> Others { get; init; } = [];
        public ImmutableList<char> Atoms { get; init; } = [];

        public State Unsorted()
        {
            var live = Relations
                .Select(r => r.Position)
                .Concat(Choices.Concat(Others).Select(choice => choice.Position));
            return new(Sequent, new(Sequent.Forms))
            {
                Opened = [.. Enumerable.Range(0, Sorted).Except(live)],
                Tasks = Tasks,
                Focus = Focus,
            };
        }
    }
}
