namespace Referee.Oracles.Symmetry;

/// <summary>
/// An ordered partition of a graph's vertices under colour refinement, with undo. A cell is a run of positions, named
/// by its first. Cells and traces depend on no vertex's number, so an isomorphism preserves both.
/// </summary>
internal sealed class Partition
{
    private readonly WorkBudget _budget;
    private readonly int[] _vertexAt;
    private readonly int[] _positionOf;
    private readonly int[] _cellOf;
    private readonly int[] _sizeOf;
    private readonly Stack<int> _splits = new();

    // Scratch of one refinement; empty or zero between two.
    private readonly Queue<int> _splitters = new();
    private readonly bool[] _isSplitter;
    private readonly int[] _hits;
    private readonly int[] _hitInCell;
    private readonly int[] _sortKeys;
    private readonly List<int> _hitVertices = [];
    private readonly List<int> _hitCells = [];

    public Partition(OracleGraph graph, WorkBudget budget)
    {
        var n = graph.Order;
        budget.Spend(n + 30);
        (Graph, _budget) = (graph, budget);
        (_vertexAt, _positionOf) = (Permutations.Identity(n), Permutations.Identity(n));
        (_cellOf, _sizeOf, _isSplitter) = (new int[n], new int[n], new bool[n]);
        (_hits, _hitInCell, _sortKeys) = (new int[n], new int[n], new int[n]);
        _sizeOf[0] = n;
        RootTrace = Refine(0);
    }

    public OracleGraph Graph { get; }

    /// <summary>The trace of the refinement before any vertex was singled out.</summary>
    public ulong RootTrace { get; }

    /// <summary>Also the mark to which <see cref="Undo"/> returns.</summary>
    public int CellCount => _splits.Count + 1;

    public bool IsDiscrete => CellCount == _vertexAt.Length;

    public ReadOnlySpan<int> Arrangement => _vertexAt;

    public int CellOf(int vertex) => _cellOf[vertex];

    public ReadOnlySpan<int> Members(int cell) => _vertexAt.AsSpan(cell, _sizeOf[cell]);

    /// <summary>The first of the smallest cells that have several vertices.</summary>
    public int SmallestOpenCell()
    {
        var (best, bestSize, seen) = (0, int.MaxValue, 0);
        for (var cell = 0; bestSize > 2 && _vertexAt.Length - cell > CellCount - seen; cell += _sizeOf[cell], seen++)
            if (_sizeOf[cell] > 1 && _sizeOf[cell] < bestSize)
                (best, bestSize) = (cell, _sizeOf[cell]);
        _budget.Spend(1 + seen / 4);
        return best;
    }

    /// <summary>Gives the vertex a cell of its own and refines; returns a hash of all that the refinement saw.</summary>
    public ulong Individualise(int vertex)
    {
        var cell = _cellOf[vertex];
        var last = cell + _sizeOf[cell] - 1;
        if (last == cell)
            return 0;
        Move(vertex, last);
        SplitOff(cell, last);
        return Refine(last);
    }

    public void Undo(int cellCount)
    {
        while (CellCount > cellCount)
        {
            var cell = _splits.Pop();
            var parent = _cellOf[_vertexAt[cell - 1]];
            foreach (var vertex in Members(cell))
                _cellOf[vertex] = parent;
            _sizeOf[parent] += _sizeOf[cell];
        }
    }

    private ulong Refine(int firstSplitter)
    {
        ulong trace = 0;
        Enqueue(firstSplitter);
        while (_splitters.TryDequeue(out var splitter))
        {
            _isSplitter[splitter] = false;
            if (IsDiscrete)
                continue;
            CountHits(splitter);
            trace = SeededRandom.Mix(unchecked(trace + GatherHitVertices()));
            _hitCells.Sort();
            foreach (var cell in _hitCells)
                SplitByHits(cell);
            foreach (var vertex in _hitVertices)
                _hits[vertex] = 0;
            _hitVertices.Clear();
            _hitCells.Clear();
        }
        return trace;
    }

    private void CountHits(int splitter)
    {
        long arcs = 0;
        foreach (var tail in Members(splitter))
        {
            var row = Graph.Row(tail);
            arcs += row.Length;
            foreach (var head in row)
                if (_hits[head]++ == 0)
                    _hitVertices.Add(head);
        }
        _budget.Spend(5 + arcs / 4 + _hitVertices.Count);
    }

    // Moves the hit vertices to the back of their cells. The hash is a sum, so their order does not matter.
    private ulong GatherHitVertices()
    {
        ulong hash = 1;
        foreach (var vertex in _hitVertices)
        {
            var cell = _cellOf[vertex];
            hash = unchecked(hash + SeededRandom.Mix((ulong)cell << 32 | (uint)_hits[vertex]));
            if (_sizeOf[cell] == 1)
                continue;
            if (_hitInCell[cell]++ == 0)
                _hitCells.Add(cell);
            Move(vertex, cell + _sizeOf[cell] - _hitInCell[cell]);
        }
        return hash;
    }

    private void SplitByHits(int cell)
    {
        var end = cell + _sizeOf[cell];
        var firstHit = end - _hitInCell[cell];
        _hitInCell[cell] = 0;
        SortByHits(firstHit, end);
        for (var position = end - 1; position > cell && position >= firstHit; position--)
            if (_hits[_vertexAt[position]] != _hits[_vertexAt[position - 1]])
                SplitOff(cell, position);

        // Hopcroft's rule: the hits of one part follow from those of the whole and of the other parts.
        var spared = cell;
        if (!_isSplitter[cell])
            for (var part = cell; part < end; part += _sizeOf[part])
                if (_sizeOf[part] > _sizeOf[spared])
                    spared = part;
        for (var part = cell; part < end; part += _sizeOf[part])
            if (part != spared)
                Enqueue(part);
    }

    private void SortByHits(int start, int end)
    {
        var keys = _sortKeys.AsSpan(start..end);
        var vertices = _vertexAt.AsSpan(start..end);
        for (var i = 0; i < keys.Length; i++)
            keys[i] = _hits[vertices[i]];
        if (!keys.ContainsAnyExcept(keys[0]))
            return;
        keys.Sort(vertices);
        for (var i = 0; i < keys.Length; i++)
            _positionOf[vertices[i]] = start + i;
    }

    private void SplitOff(int cell, int tail)
    {
        _sizeOf[tail] = cell + _sizeOf[cell] - tail;
        _sizeOf[cell] = tail - cell;
        foreach (var vertex in Members(tail))
            _cellOf[vertex] = tail;
        _splits.Push(tail);
    }

    private void Move(int vertex, int position)
    {
        var (displaced, vacated) = (_vertexAt[position], _positionOf[vertex]);
        (_vertexAt[vacated], _positionOf[displaced]) = (displaced, vacated);
        (_vertexAt[position], _positionOf[vertex]) = (vertex, position);
    }

    private void Enqueue(int cell)
    {
        _isSplitter[cell] = true;
        _splitters.Enqueue(cell);
    }
}
