using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Finds a multiplier whose powers take one step of a Cayley graph to all, and draws the conclusions.</summary>
internal sealed class Rotations(Branch branch, CayleyShape graph, Search guards)
{
    public bool ShowArcTransitive() => Apply($"{graph.Kind}_multiplier", graph.Steps, []);

    /// <summary>The group of some translations and, last, a multiplier.</summary>
    public bool ShowGroup(Expr[] generators) =>
        generators.Length == (graph.IsLattice ? 3 : 2)
        && generators.All(generator => generator.Head == "->")
        && Apply(
            $"{graph.Kind}_group",
            [branch.Forms.Of(Expr.Of("(.)", graph.IsLattice ? [generators[^1], 1, 0] : [generators[^1], 1]))],
            generators
        );

    public bool ShowFrobenius()
    {
        if (graph.IsLattice || Arguments(graph.Steps) is not { } arguments || !graph.Introduce())
            return false;
        ShowCoprimeToThree(graph.Parameters[0]);
        return guards.Apply(branch, "circulant_frobenius", arguments);
    }

    // Whether h + 1 is a unit comes down to whether 3 is. The cofactors are at hand if a multiple of n is 1 modulo 6.
    private void ShowCoprimeToThree(Expr n)
    {
        var multiples =
            from atom in branch.Atoms
            where branch.Forms[atom] is ("mod", [_, var m]) && $"{m}" == $"{n}"
            select branch.Forms[atom][0];
        foreach (var x in multiples.Prepend(n).Where(x => x.IsLeaf))
        {
            var (ofThree, ofOrder) = (
                Expr.Of("*", -2, Idioms.FloorOfQuotient(x, 6)),
                x == n ? 1 : Idioms.FloorOfQuotient(x, n)
            );
            if (Search.Linear.Apply(branch, "coprime", 3, n, ofThree, ofOrder, 1))
                return;
        }
    }

    private bool Apply(string rule, Polynomial[] multipliers, Expr[] generators) =>
        Arguments(multipliers) is { } arguments
        && graph.Introduce()
        && guards.Apply(branch, rule, [.. arguments, .. generators]);

    // The orbit starts from a constant step if there is one, which is most easily shown to be a unit.
    private Expr[]? Arguments(Polynomial[] multipliers)
    {
        var start = graph.Steps[..3].OrderBy(step => step.Constant is null).First();
        return (
            from h in multipliers
            where graph.IsZero(h * h * h + 1)
            let places = graph.Arrangement([start, h * start, h * h * start])
            where places is not null
            select (Expr[])[.. graph.Parameters, .. graph.Coordinates(h), .. places]
        ).FirstOrDefault();
    }
}
