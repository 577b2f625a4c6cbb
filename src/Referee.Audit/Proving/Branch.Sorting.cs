using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

// Sorts the conditions of a branch by their use: comparisons, choices and the others.
internal sealed partial class Branch
{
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
            _state = _state with { Sorted = position + 1 };
            Forms.Spend(20 + position / 4);
            if (!_state.Opened.Contains(position))
                Sort(position, Conditions[position]);
        }
    }

    // Residues rewrite every condition, so what was made of them is made anew, unless the goal has become an identity.
    private void SortAnew(Expr constant, Expr value)
    {
        var before = _state;
        var identity = Choices.FindLast(choice =>
            choice.IsDisequation
            && choice.Position >= Focus
            && Forms.Of(Expr.Of("-", choice.Core.Replacing(constant, value).Args)).Length == 0
        );
        _state = new(before.Sequent, new(Forms)) { Sorted = Conditions.Count };
        if (identity is not null && Split(Expr.Of("open", identity.Position), _ => false))
            return;
        _state = before.Unsorted(constant);
        Aside(Sort);
        foreach (var atom in IsClosed ? [] : before.Atoms.Where(before.Wanted.Contains))
            Note(Forms.Of(Forms[atom].Replacing(constant, value)));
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
        {
            var difference = Forms.Of(a) - Forms.Of(b);
            if (!holds && difference.Constant is { Top.IsZero: false })
                return;
            Note(difference);
        }
        var choice = new Choice(position, holds, core);
        var alternatives = StaysWhole(choice) ? null : _state.Sequent.Open(condition);
        if (alternatives is null)
            Keep(choice);
        else if (alternatives.Length > 1)
            _state = _state with { Choices = Choices.Add(new(position, holds, core)) };
        else
            Step(Expr.Of("open", position));
    }

    // Definedness is opened only on demand, and a denial that clashes with something known need not be opened at all.
    private bool StaysWhole(Choice choice) =>
        choice.Core.Head == "defined" && (choice.Holds || choice.Core[0].Head.EndsWith(':'))
        || choice is { Holds: false, Core: ("all:", _) or ("defined", [("let", _)]) } && Opposite(choice) is not null;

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
        if (Opposite(other) is { } opposite)
            Take(Expr.Of("clash", opposite.Position, other.Position));
        else if (other.Core.Head is not ("defined" or "all:" or "any:"))
            Note(Forms.Of(other.Core));
        _state = _state with { Others = Others.Add(other) };
    }

    private Choice? Opposite(Choice other)
    {
        return Others.Find(rival =>
            rival.Holds != other.Holds && Heads(rival.Core) == Heads(other.Core) && Forms.Agree(rival.Core, other.Core)
        );

        static (string, string) Heads(Expr core) =>
            (core.Head, core is ("defined" or "total" or "all:", [.., var inner]) ? inner.Head : "");
    }
}
