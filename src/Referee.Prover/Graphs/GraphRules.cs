namespace Referee.Prover;

/// <summary>Chooses the rule for an atom about the size, the maps or the symmetry of Cayley graphs.</summary>
internal sealed class GraphRules(Branch branch, Search guards)
{
    /// <summary>True if anything was added. The side conditions need more than arithmetic, so the lightest search gets little.</summary>
    public bool Advance(Term atom)
    {
        var before = branch.Conditions.Count;
        if (atom.Sort == Sort.Graph)
            Introduce(atom);
        else if (guards != Search.Quick)
            Attempt(atom);
        return branch.IsClosed || branch.Conditions.Count > before;
    }

    private bool Introduce(Term graph) =>
        graph is (Word.Quotient, _)
            ? guards.Apply(branch, "undirected_quotient", graph.Args)
            : Shape(graph)?.Introduce() == true;

    // A tactic that fails may still have added something on its way.
    private bool Attempt(Term atom) =>
        atom switch
        {
            (Word.GroupOrder, [(Word.GroupOnVertices, [var points, _]) group]) => Acts(group, points)
                && Shape(points)!.ShowDegree(),
            (Word.EdgeCount, [var g]) => guards.Apply(branch, "handshake", g),
            (Word.Degree, [var g]) => Shape(g)?.ShowDegree() == true,
            (Word.Connected, [var g]) when Shape(g) is { } graph => IsDenied(atom) && graph.ShowConnected()
                || ByGcd(graph),
            _ => IsDenied(atom) && Show(atom),
        };

    private bool Show(Term goal) =>
        goal switch
        {
            (Word.Cyclic, [var g]) => Shape(g)?.ShowCyclic() == true,
            (Word.IsIsomorphism or Word.IsCover, [var g, var h, var f]) => Maps(g, h, goal.Head == Word.IsCover)
                ?.Given(f) == true,
            (Word.Covers, [var g, var h]) => Maps(g, h, true)?.Natural() == true,
            (Word.Isomorphic, [var g, var h]) => Onto(g, h) || Onto(h, g) || Chain(g, h),
            (Word.ArcTransitive, [var g]) => Rotations(g)?.ShowArcTransitive() == true,
            (Word.ArcTransitiveUnder, [var g, var group]) => Acts(group, g),
            (Word.ActsOn, [var group, var g]) => Acts(group, g),
            Application { Head: Word.HasValue, About: Word.GroupOnVertices } => Rotations(goal[0])?.ShowGroup(goal[1])
                == true,
            (Word.IsFrobeniusCirculant, [var g]) => Rotations(g)?.ShowFrobenius() == true,
            _ => false,
        };

    // For a lattice the rules say at once that it is connected.
    private bool ByGcd(CayleyShape graph) =>
        graph.Rank == 1
        && branch.Wanted.Contains(Apply(Word.Connected, graph.Graph))
        && branch.Denial.Core.Head is Word.Connected or Word.Equal
        && branch.Denial.Core.Parts().Any(part => part.Head is Word.Connected or Word.Gcd)
        && graph.Present()
        && guards.Conclude(
            branch,
            "generated_by_gcd",
            [graph.Graph, ToTerm(graph.Periods[0][0]), Points.AsTerm(graph.Steps)]
        );

    private bool Acts(Term group, Term graph) =>
        group is (Word.GroupOnVertices, [var points, var maps])
        && Shape(graph) is { } acted
        && Rotations(points)?.ShowAction(maps, acted) == true;

    private bool Onto(Term g, Term h) =>
        g is (Word.Quotient, [var above, var f])
            ? guards.Conclude(branch, "cover_quotient", [above, h, f])
            : Maps(g, h, false)?.Natural() == true;

    // Turns round the isomorphisms that are known, and goes through one of their graphs.
    private bool Chain(Term g, Term h)
    {
        var known = branch.Others.FindAll(other => other is { Holds: true, Core.Head: Word.Isomorphic });
        known.ForEach(other => Search.Quick.Apply(branch, "isomorphic_symmetric", other.Core.Args));
        return known
            .SelectMany(other => other.Core.Args)
            .Any(middle => Search.Quick.Apply(branch, "isomorphic_transitive", g, middle, h));
    }

    private bool IsDenied(Term atom) =>
        atom.Sort == Sort.Truth
        && branch.Others.Exists(other =>
            !other.Holds && other.Core.Head == atom.Head && branch.Forms.Agree(other.Core, atom)
        );

    private CayleyShape? Shape(Term graph) => CayleyShape.Of(branch, graph, guards);

    private Homomorphisms? Maps(Term g, Term h, bool isCover) =>
        Shape(g) is { IsDirected: false } source && Shape(h) is { IsDirected: false } target
            ? new(branch, source, target, isCover, guards)
            : null;

    private Rotations? Rotations(Term g) => Shape(g) is { } graph ? new(branch, graph, guards) : null;
}
