namespace Referee.Oracles.Hamilton;

/// <summary>The complete search for a Hamilton cycle, over the paths from vertex 0. It can pause and go on.</summary>
internal sealed class Backtracking(OracleGraph graph, WorkBudget budget)
{
    private readonly GrowingPath _path = new(graph, budget);

    // The untried choices for each position of the path, and for the one after its end.
    private readonly Stack<Queue<int>> _choices = new([new Queue<int>([0])]);
    private readonly long[] _reachedInSweep = new long[graph.Order];
    private readonly Stack<int> _toSweep = new();
    private long _sweep;

    /// <summary>False if the share of work ran out first; otherwise a null cycle means that there is none.</summary>
    public bool TryFinish(long share, out int[]? cycle)
    {
        var start = budget.Spent;
        while (_choices.TryPeek(out var choices) && _path.Cycle is null && budget.Spent - start < share)
        {
            if (choices.TryDequeue(out var vertex))
            {
                _path.Append(vertex);
                _choices.Push(NextChoices());
                continue;
            }
            _choices.Pop();
            if (_path.Length > 0)
                _path.RemoveEnd();
        }
        cycle = _path.Cycle;
        return cycle is not null || _choices.Count == 0;
    }

    private Queue<int> NextChoices()
    {
        budget.Spend(30);
        var free = graph.Neighbours(_path.End).Where(_path.IsFree).OrderBy(_path.FreeNeighbours).ToList();
        if (free.Count == 0 || _path.FreeNeighbours(_path.Start) == 0)
            return new();
        // A vertex with only one other way in or out has to come next.
        var urgent = free.FindAll(vertex =>
            _path.FreeNeighbours(vertex) + (graph.HasArc(vertex, _path.Start) ? 1 : 0) < 2
        );
        return urgent.Count > 1 || !ReachesAllFreeVertices(free[0]) ? new() : new(urgent.Count == 1 ? urgent : free);
    }

    private bool ReachesAllFreeVertices(int first)
    {
        var reached = 0;
        _reachedInSweep[first] = ++_sweep;
        _toSweep.Push(first);
        for (; _toSweep.TryPop(out var vertex); reached++)
        {
            budget.Spend(1 + graph.Degree(vertex) / 4);
            foreach (var neighbour in graph.Row(vertex))
            {
                if (!_path.IsFree(neighbour) || _reachedInSweep[neighbour] == _sweep)
                    continue;
                _reachedInSweep[neighbour] = _sweep;
                _toSweep.Push(neighbour);
            }
        }
        return reached == graph.Order - _path.Length;
    }
}
