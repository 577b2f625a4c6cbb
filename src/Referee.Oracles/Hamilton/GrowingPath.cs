namespace Referee.Oracles.Hamilton;

/// <summary>A simple path that knows how many neighbours of each vertex are still off it.</summary>
internal sealed class GrowingPath(OracleGraph graph, WorkBudget budget)
{
    private readonly int[] _vertices = new int[graph.Order];
    private readonly int[] _positionOf = [.. Enumerable.Repeat(-1, graph.Order)];
    private readonly int[] _freeNeighbours = [.. Enumerable.Range(0, graph.Order).Select(graph.Degree)];

    public int Length { get; private set; }

    public int Start => _vertices[0];

    public int End => _vertices[Length - 1];

    /// <summary>The path as a Hamilton cycle, if it is one.</summary>
    public int[]? Cycle => Length == _vertices.Length && graph.HasArc(End, Start) ? _vertices : null;

    public int this[int position] => _vertices[position];

    public int PositionOf(int vertex) => _positionOf[vertex];

    public bool IsFree(int vertex) => _positionOf[vertex] < 0;

    public int FreeNeighbours(int vertex) => _freeNeighbours[vertex];

    public void Append(int vertex)
    {
        budget.Spend(2 + graph.Degree(vertex));
        (_vertices[Length], _positionOf[vertex]) = (vertex, Length);
        Length++;
        foreach (var neighbour in graph.Row(vertex))
            _freeNeighbours[neighbour]--;
    }

    public void RemoveEnd()
    {
        foreach (var neighbour in graph.Row(End))
            _freeNeighbours[neighbour]++;
        _positionOf[End] = -1;
        Length--;
    }

    /// <summary>Reverses the path from a position to its end.</summary>
    public void ReverseFrom(int position)
    {
        budget.Spend(2 + graph.Degree(End) + (Length - position) / 8);
        Array.Reverse(_vertices, position, Length - position);
        for (; position < Length; position++)
            _positionOf[_vertices[position]] = position;
    }
}
