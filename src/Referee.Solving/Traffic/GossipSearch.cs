namespace Referee.Solving.Traffic;

/// <summary>
/// Spreads the message of vertex 0 greedily. The other messages follow by translation, so each step of the connection
/// set may be taken once at a time: a maximum matching gives the steps to new vertices, the preferred ones first.
/// </summary>
internal sealed class GossipSearch
{
    private readonly PriorityQueue<int, int>[] _waiting;
    private readonly List<int>[] _considered;
    private readonly bool[] _visited;
    private readonly WorkBudget _budget;
    private int _now;

    /// <param name="rank">Of a vertex, and the vertex that would inform it; the lowest goes first.</param>
    public GossipSearch(SmallGroup group, Func<int, int, int> rank, WorkBudget budget)
    {
        var (n, steps) = (group.Order, group.Steps.ToArray());
        budget.Spend(n * (5 + 4L * steps.Length));
        (Times, Arrivals, _visited, _budget) = (new int[n], new int[n], new bool[steps.Length], budget);
        _waiting = [.. steps.Select(_ => new PriorityQueue<int, int>())];
        _considered = [.. steps.Select(_ => new List<int>())];
        for (List<int> informed = [0]; informed.Count > 0; informed = Advance())
            foreach (var from in informed)
                for (var i = 0; i < steps.Length; i++)
                    if (group.Add(from, steps[i]) is var v && IsNew(v))
                        _waiting[i].Enqueue(v, rank(v, from));
    }

    /// <summary>When each vertex receives the message.</summary>
    public int[] Times { get; }

    /// <summary>The step by which it does.</summary>
    public int[] Arrivals { get; }

    private bool IsNew(int v) => v != 0 && Times[v] == 0;

    private List<int> Advance()
    {
        _now++;
        List<int> informed = [];
        for (var turn = 0; turn < _visited.Length; turn++)
        {
            Array.Clear(_visited);
            Match((_now + turn) % _visited.Length, informed);
        }
        Array.ForEach(_considered, vertices => vertices.Clear());
        return informed;
    }

    // Gives the step a vertex of its own, moving other steps on if need be. A vertex that is taken stays taken.
    private bool Match(int step, List<int> informed)
    {
        _visited[step] = true;
        while (_waiting[step].TryDequeue(out var v, out _))
        {
            if (IsNew(v) || Times[v] == _now)
                _considered[step].Add(v);
            if (!IsNew(v))
                continue;
            (Times[v], Arrivals[v]) = (_now, step);
            informed.Add(v);
            return true;
        }
        _budget.Spend(_considered[step].Count);
        foreach (var v in _considered[step])
            if (!_visited[Arrivals[v]] && Match(Arrivals[v], informed))
            {
                Arrivals[v] = step;
                return true;
            }
        return false;
    }
}
