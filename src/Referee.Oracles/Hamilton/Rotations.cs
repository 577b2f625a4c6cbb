namespace Referee.Oracles.Hamilton;

/// <summary>
/// Pósa's heuristic. The path grows toward the vertex with the fewest ways on; when it cannot, an edge from its end
/// back into it lets the part beyond be reversed, which gives it a new end.
/// </summary>
internal sealed class Rotations(OracleGraph graph, SeededRandom random, WorkBudget budget)
{
    private const int RotationsPerTurnabout = 16;
    private readonly GrowingPath _path = new(graph, budget);

    /// <summary>A Hamilton cycle, or null if the share of work did not find one. All degrees must be at least 2.</summary>
    public int[]? Run(long share)
    {
        var start = budget.Spent;
        _path.Append(random.Below(graph.Order));
        while (_path.Cycle is null && budget.Spent - start < share)
        {
            if (_path.FreeNeighbours(_path.End) > 0)
                Extend();
            else
                _path.ReverseFrom(random.Below(RotationsPerTurnabout) == 0 ? 0 : ChooseNewEnd());
        }
        return _path.Cycle;
    }

    private void Extend()
    {
        var row = graph.Row(_path.End);
        var (best, fewest, offset) = (0, int.MaxValue, random.Below(row.Length));
        for (var i = 0; i < row.Length; i++)
        {
            var vertex = row[(i + offset) % row.Length];
            if (_path.IsFree(vertex) && _path.FreeNeighbours(vertex) < fewest)
                (best, fewest) = (vertex, _path.FreeNeighbours(vertex));
        }
        _path.Append(best);
    }

    // The position of an end that can go on or close the cycle, or failing that of any.
    private int ChooseNewEnd()
    {
        var row = graph.Row(_path.End);
        foreach (var pivot in row)
        {
            var end = _path[_path.PositionOf(pivot) + 1];
            if (_path.Length == graph.Order ? graph.HasArc(end, _path.Start) : _path.FreeNeighbours(end) > 0)
                return _path.PositionOf(end);
        }
        return _path.PositionOf(row[random.Below(row.Length)]) + 1;
    }
}
