using System.Collections.Immutable;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// One branch of a proof under construction: the kernel's sequent, its conditions sorted by their use, and the steps
/// taken. Every field is immutable data, so a tactic tries something on a <see cref="Fork"/> and adopts it if it works.
/// </summary>
internal sealed partial class Branch(Sequent sequent)
{
    private BranchState _state = new(sequent, new(sequent.Forms));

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

    /// <summary>Whether <see cref="Begin"/> would be true.</summary>
    public bool IsDue(string task, char? atom = null) => !_state.Tasks.Contains((task, atom));

    /// <summary>True the first time that a task is named on this branch.</summary>
    /// <param name="atom">What the task is about. It is due again when residues give that atom another meaning.</param>
    public bool Begin(string task, char? atom = null)
    {
        var isNew = IsDue(task, atom);
        _state = _state with { Tasks = _state.Tasks.Add((task, atom)) };
        return isNew;
    }

    /// <summary>True if there are comparisons that were not there when this was last asked.</summary>
    public bool HasNewRelations()
    {
        var seen = _state.SeenRelations;
        _state = _state with { SeenRelations = Relations.Count };
        return seen < Relations.Count;
    }

    /// <summary>Adds conditions without making their atoms a concern of the present goal.</summary>
    public void Aside(Action add)
    {
        var wanted = _state.Wanted;
        add();
        _state = _state with { Wanted = wanted };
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
        foreach (var (index, next) in _state.Sequent.Apply(step).Index().Skip(skip))
        {
            var child = new Branch(next) { _state = parent with { Sequent = next } };
            if (step is ("residues", [var x, var modulus]))
                child.SortAnew(x, Expr.Of("+", Expr.Of("*", modulus, x), index));
            else
                child.Sort();
            yield return child;
        }
    }

    public void MarkTried(Choice choice) =>
        _state = _state with { Choices = Choices.Replace(choice, choice with { TriedAt = Relations.Count }) };

    /// <summary>Stops looking at a condition that has nothing more to give.</summary>
    public void Forget(Choice spent) =>
        _state = _state with
        {
            Choices = Choices.RemoveAll(choice => choice.Position == spent.Position),
            Others = Others.Remove(spent),
        };

    /// <summary>Takes apart a condition that was left whole.</summary>
    public void Open(Choice other)
    {
        _state = _state with { Others = Others.Remove(other) };
        Take(Expr.Of("open", other.Position));
    }
}
