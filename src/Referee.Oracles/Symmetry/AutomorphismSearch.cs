namespace Referee.Oracles.Symmetry;

/// <summary>
/// Finds an automorphism group by climbing a descent. At each step the stabiliser of the step's vertex is known, so
/// one automorphism for each new part of its orbit completes the group above it.
/// </summary>
internal sealed class AutomorphismSearch
{
    private readonly Partition _partition;
    private readonly Descent _descent;
    private readonly WorkBudget _budget;

    /// <summary>Searches the automorphisms that fix the given vertices.</summary>
    public AutomorphismSearch(OracleGraph graph, IEnumerable<int> fixedVertices, WorkBudget budget)
    {
        (_partition, _budget, Orbits) = (new(graph, budget), budget, new(budget));
        foreach (var vertex in fixedVertices)
            _partition.Individualise(vertex);
        var root = Enumerable.Range(0, graph.Order).MaxBy(graph.Degree);
        _descent = Descent.From(_partition, root);

        for (var level = _descent.Steps.Count - 1; level > 0; level--)
            Climb(level);
        var neighbours = graph.Neighbours(root);
        var arcsAtRoot = neighbours.Count(neighbour => Orbits.AreTogether(neighbour, neighbours[0]));
        ArcOrbitSize = (long)Climb(0) * arcsAtRoot;
    }

    public BigInteger GroupOrder { get; private set; } = 1;

    public Orbits Orbits { get; }

    /// <summary>The size of the orbit of one arc; 0 if there is none.</summary>
    public long ArcOrbitSize { get; }

    // Completes the orbit of the step's vertex, and returns its size.
    private int Climb(int level)
    {
        var step = _descent.Steps[level];
        _partition.Undo(step.CellCount);
        Orbits.Readmit();
        var size = 0;
        foreach (var vertex in _partition.Members(step.Cell).ToArray())
        {
            if (
                Orbits.AreTogether(vertex, step.Vertex)
                || (!Orbits.IsRuledOut(vertex) && (TrySwap(step.Vertex, vertex) || TryMirror(level, vertex)))
            )
                size++;
            else
                Orbits.RuleOut(vertex);
        }
        _budget.Spend(GroupOrder.GetBitLength() / 256);
        GroupOrder *= size;
        return size;
    }

    // Twins, which agree on all other vertices, can be swapped with no search.
    private bool TrySwap(int u, int v)
    {
        var graph = _partition.Graph;
        _budget.Spend(graph.Degree(u));
        // They share a cell, so their degrees are equal.
        foreach (var neighbour in graph.Row(u))
            if (neighbour != v && !graph.HasArc(v, neighbour))
                return false;
        Orbits.Join(u, v);
        return true;
    }

    private bool TryMirror(int level, int vertex)
    {
        var step = _descent.Steps[level];
        var map =
            _partition.Individualise(vertex) == step.Trace
                ? new MirrorSearch(_partition, _budget).Run(_descent, level + 1)
                : null;
        _partition.Undo(step.CellCount);
        if (map is null)
            return false;
        Orbits.Join(map);
        return true;
    }
}
