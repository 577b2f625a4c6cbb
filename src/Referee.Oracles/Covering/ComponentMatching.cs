namespace Referee.Oracles.Covering;

/// <summary>
/// Reduces covering to connected graphs. Each component of the source covers exactly one of the target, and the whole
/// map is onto when a matching gives every component of the target one of its own.
/// </summary>
internal sealed class ComponentMatching(OracleGraph source, OracleGraph target, WorkBudget budget)
{
    private readonly Component[] _sources = Split(source, budget);
    private readonly Component[] _targets = Split(target, budget);
    private readonly Dictionary<(int Source, int Target), int[]?> _covers = [];
    private readonly Dictionary<int, int> _targetOf = [];

    public int[]? Find()
    {
        var targets = Enumerable.Range(0, _targets.Length);
        if (_sources.Length < _targets.Length || !targets.All(Match))
            return null;
        var map = new int[source.Order];
        for (var from = 0; from < _sources.Length; from++)
        {
            if (!_targetOf.TryGetValue(from, out var to))
                to = targets.FirstOrDefault(candidate => Cover(from, candidate) is not null);
            if (Cover(from, to) is not { } cover)
                return null;
            for (var vertex = 0; vertex < cover.Length; vertex++)
                map[_sources[from].Vertices[vertex]] = _targets[to].Vertices[cover[vertex]];
        }
        return map;
    }

    private static Component[] Split(OracleGraph graph, WorkBudget budget)
    {
        var components = Distances.Components(graph, budget);
        if (components is [var whole])
            return [new(Permutations.Identity(whole.Count), graph)];
        var place = new int[graph.Order];
        foreach (var vertices in components)
            for (var i = 0; i < vertices.Count; i++)
                place[vertices[i]] = i;
        return
        [
            .. components.Select(vertices => new Component(
                [.. vertices],
                OracleGraph.FromNeighbours(
                    vertices.Count,
                    i => graph.Neighbours(vertices[i]).Select(head => place[head]),
                    budget
                )
            )),
        ];
    }

    // Searches breadth first for an augmenting path. Each step says which source a target would take over.
    private bool Match(int unmatched)
    {
        var reached = new HashSet<int>();
        var waiting = new Queue<(int Target, Handover? Freeing)>([(unmatched, null)]);
        while (waiting.TryDequeue(out var next))
        {
            budget.Spend(5L * _sources.Length);
            foreach (var from in Enumerable.Range(0, _sources.Length).OrderBy(_targetOf.ContainsKey))
            {
                if (reached.Contains(from) || Cover(from, next.Target) is null)
                    continue;
                reached.Add(from);
                var handover = new Handover(from, next.Target, next.Freeing);
                if (_targetOf.TryGetValue(from, out var robbed))
                {
                    waiting.Enqueue((robbed, handover));
                    continue;
                }
                for (; handover is not null; handover = handover.Previous)
                    _targetOf[handover.Source] = handover.Target;
                return true;
            }
        }
        return false;
    }

    private int[]? Cover(int from, int to)
    {
        budget.Spend(3);
        var (g, h) = (_sources[from].Graph, _targets[to].Graph);
        // All fibres over a connected graph have one size.
        if (g.Order % h.Order != 0 || g.EdgeCount != (long)h.EdgeCount * (g.Order / h.Order))
            return null;
        if (!_covers.TryGetValue((from, to), out var cover))
            _covers[(from, to)] = cover =
                g.Order == h.Order ? Isomorphism.Find(g, h, budget) : new CoverSearch(g, h, budget).Run();
        return cover;
    }

    private sealed record Component(int[] Vertices, OracleGraph Graph);

    private sealed record Handover(int Source, int Target, Handover? Previous);
}
