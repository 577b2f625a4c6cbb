using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Chooses the rule for an atom about the size, the maps or the symmetry of Cayley graphs.</summary>
internal sealed class MapRules(Branch branch, Search guards)
{
    /// <summary>True if anything was added. The side conditions need more than arithmetic, so the lightest search gets little.</summary>
    public bool Advance(Expr atom)
    {
        if (atom is ("EJ", [var c, var d]))
            return guards.Apply(branch, "total_EJ", c, d);
        var before = branch.Conditions.Count;
        if (guards != Search.Quick)
            Attempt(atom);
        return branch.IsClosed || branch.Conditions.Count > before;
    }

    // A tactic that fails may still have added something on its way.
    private bool Attempt(Expr atom) =>
        atom switch
        {
            ("order", [("group", [var g, ("[]", var maps)])]) => Rotations(g)?.ShowGroup(maps) == true,
            ("order", [var g]) => Shape(g)?.Introduce() == true,
            ("degree", [var g]) => Shape(g) is { } graph && graph.Introduce() && graph.ShowSixValent(),
            ("total", [var call]) => IsDenied(atom) && ShowValue(call),
            _ => IsDenied(atom) && Show(atom),
        };

    private bool ShowValue(Expr call) =>
        call switch
        {
            ("degree" or "is_frobenius_circulant", [var g]) => Shape(g) is { } graph
                && (graph.IsLattice ? guards.Apply(branch, "lattice_degree", graph.Parameters) : graph.Introduce()),
            ("is_cover" or "is_isomorphism", [var g, var h, ("->", [{ Args.Length: 1 }, _]) f])
                when Shape(h) is { IsLattice: false } loop => loop.Introduce()
                && guards.Apply(branch, "map_to_circulant", [g, .. loop.Parameters, f]),
            ("is_cover", _) => Show(Expr.Of("is_isomorphism", call.Args)),
            _ => Show(call),
        };

    private bool Show(Expr goal) =>
        goal switch
        {
            ("is_isomorphism" or "is_cover", [var g, var h, var f]) => Maps(g, h, goal.Head == "is_cover")?.Given(f)
                == true,
            ("covers", [var g, var h]) => Maps(g, h, true)?.Natural() == true,
            ("isomorphic", [var g, var h]) => Isomorphic(g, h) || Chain(g, h),
            ("arc_transitive", [var g]) => Rotations(g)?.ShowArcTransitive() == true,
            ("arc_transitive", [var g, ("group", [_, ("[]", var maps)])]) => Rotations(g)?.ShowGroup(maps) == true,
            ("acts_on", [("group", [_, ("[]", var maps)]), var g]) => Rotations(g)?.ShowGroup(maps) == true,
            ("group", [var n, ("[]", [("->", _) f, ("->", _) g])]) when Shape(n) is null => Affine(n, f, g),
            ("group", [var g, ("[]", var maps)]) => Rotations(g)?.ShowGroup(maps) == true,
            ("is_frobenius_circulant", [var g]) => Rotations(g)?.ShowFrobenius() == true,
            _ => false,
        };

    private bool Affine(Expr n, Expr translation, Expr multiplier) =>
        !Unfolding.MayBeRing(multiplier)
        && guards.Apply(branch, "affine_group", n, Expr.Of("(.)", multiplier, 1), translation, multiplier);

    private bool Isomorphic(Expr g, Expr h) => Onto(g, h) || Onto(h, g);

    private bool Onto(Expr g, Expr h) =>
        g is ("quotient", [var above, var f])
            ? guards.Apply(branch, "cover_quotient", above, h, f)
            : Maps(g, h, false)?.Natural() == true;

    // Turns round the isomorphisms that are known, and goes through one of their graphs.
    private bool Chain(Expr g, Expr h)
    {
        var known = branch.Others.FindAll(other => other is { Holds: true, Core.Head: "isomorphic" });
        known.ForEach(other => Search.Quick.Apply(branch, "isomorphic_symmetric", other.Core.Args));
        return known
            .SelectMany(other => other.Core.Args)
            .Any(middle => Search.Quick.Apply(branch, "isomorphic_transitive", g, middle, h));
    }

    private bool IsDenied(Expr atom) =>
        atom.Head is not ("defined" or [.., ':'])
        && branch.Others.Exists(other =>
            !other.Holds && other.Core.Head == atom.Head && branch.Forms.Agree(other.Core, atom)
        );

    private CayleyShape? Shape(Expr graph) => CayleyShape.Of(branch, graph, guards);

    private Homomorphisms? Maps(Expr g, Expr h, bool isCover) =>
        Shape(g) is { } source && Shape(h) is { } target ? new(branch, source, target, isCover, guards) : null;

    private Rotations? Rotations(Expr g) => Shape(g) is { } graph ? new(branch, graph, guards) : null;
}
