namespace Referee.Prover;

/// <summary>Finds an automorphism whose powers take one step of a Cayley graph to all, and draws the conclusions.</summary>
internal sealed class Rotations(Branch branch, CayleyShape graph, Search guards)
{
    private const int HighestOrder = 24;

    // In a cyclic group a step is tried as the multiplier, and otherwise the maps that send the unit vectors to steps.
    private IEnumerable<(Polynomial[][] Map, int[] Cycle)> Turns =>
        from map in graph.IsDirected || graph.Rank > 2
            ? []
            : Points.Maps(graph.Rank, graph.Connections, graph.Connections)
        let cycle = Cycle(map)
        where cycle is not null && Inverse(map) is not null
        select (map, cycle);

    public bool ShowArcTransitive() =>
        Turns.FirstOrDefault() is ({ } map, var cycle)
        && graph.Present()
        && guards.Conclude(branch, "multiplier", [.. graph.Description, .. WithInverse(map), Integers(cycle)]);

    /// <summary>That the translations and, last, an automorphism are permutations of this graph's vertices.</summary>
    public bool ShowGroup(Term maps) =>
        GroupArguments(maps) is ({ } arguments, _)
        && guards.Conclude(branch, Homomorphisms.RuleFor("affine_group", maps[0]), arguments);

    /// <summary>That their group takes any arc of a graph on the same vertices to any other.</summary>
    public bool ShowAction(Term maps, CayleyShape acted) =>
        GroupArguments(maps) is ({ } arguments, var map)
        && acted.Rank == graph.Rank
        && new Rotations(branch, acted, guards).Cycle(map) is { } cycle
        && acted.Present()
        && guards.Conclude(
            branch,
            Homomorphisms.RuleFor("affine_action", maps[0]),
            [.. arguments, acted.Graph, Points.AsTerm(acted.Steps), Integers(cycle)]
        );

    public bool ShowFrobenius() =>
        graph.Rank == 1
        && Turns.FirstOrDefault() is ({ } map, var cycle)
        && graph.Present()
        && guards.Conclude(
            branch,
            "frobenius_multiplier",
            [graph.Graph, ToTerm(graph.Periods[0][0]), Points.AsTerm(graph.Steps), ToTerm(map[0][0]), Integers(cycle)]
        );

    private (Term[] Arguments, Polynomial[][] Map)? GroupArguments(Term maps)
    {
        if (maps.Head != Word.List || maps.Args.Length != graph.Rank + 1)
            return null;
        var map = Homomorphisms.MatrixOf(maps.Args[^1], graph, graph, branch.Forms);
        return map is not null && Inverse(map) is not null && graph.Present()
            ? ([.. graph.Description, maps, .. WithInverse(map)], map)
            : null;
    }

    private Term[] WithInverse(Polynomial[][] map) => [Points.AsTerm(map), Points.AsTerm(Inverse(map)!)];

    // The last power before the identity; null if the map is no homomorphism, or has no small order.
    private Polynomial[][]? Inverse(Polynomial[][] map)
    {
        if (!graph.Periods.All(period => graph.IsZero(Points.Image(map, period))))
            return null;
        var identity = Points.Identity(graph.Rank);
        var power = identity;
        for (var order = 1; order <= HighestOrder; order++)
        {
            var next = Array.ConvertAll(power, row => graph.Plain(Points.Image(map, row)));
            if (next.Zip(identity, graph.AreSame).All(isSame => isSame))
                return power;
            power = next;
        }
        return null;
    }

    // The orbit starts from a constant step if there is one, which is most easily shown to be a unit.
    private int[]? Cycle(Polynomial[][] map)
    {
        var steps = graph.Connections;
        if (steps.Length == 0)
            return null;
        List<int> cycle = [Math.Max(0, Array.FindIndex(steps, step => step.All(x => x.Constant is not null)))];
        bool Follows(int next) => graph.AreSame(Points.Image(map, steps[cycle[^1]]), steps[next]);
        while (cycle.Count < steps.Length)
        {
            var next = Enumerable.Range(0, steps.Length).Except(cycle).FirstOrDefault(Follows, -1);
            if (next < 0)
                return null;
            cycle.Add(next);
        }
        return Follows(cycle[0]) ? [.. cycle] : null;
    }
}
