namespace Referee.Solving.Traffic;

/// <summary>
/// The lightest paths from vertex 0 under a weight for each step, with the fewest steps among equals. A step is its
/// place in the connection set, and a word is the steps of a path.
/// </summary>
internal sealed class LightestPaths
{
    private readonly SmallGroup _group;
    private readonly int[][] _arrivals;

    /// <param name="distances">If given, only shortest paths may be used.</param>
    public LightestPaths(SmallGroup group, int[] weights, int[]? distances, WorkBudget budget)
    {
        var (n, steps) = (group.Order, group.Steps.ToArray());
        budget.Spend(n * (25L + 3 * steps.Length));
        (_group, Weights, _arrivals) = (group, weights, new int[n][]);
        long[] costs = [0, .. Enumerable.Repeat(long.MaxValue, n - 1)];
        List<int> settled = new(n);
        for (PriorityQueue<int, long> queue = new([(0, 0)]); queue.TryDequeue(out var v, out var cost); )
        {
            if (cost > costs[v])
                continue;
            settled.Add(v);
            for (var i = 0; i < steps.Length; i++)
                if (group.Add(v, steps[i]) is var next && CostVia(v, i, next) < costs[next])
                    queue.Enqueue(next, costs[next] = CostVia(v, i, next));
        }
        foreach (var v in settled)
            _arrivals[v] = [.. Enumerable.Range(0, steps.Length).Where(i => CostVia(Before(v, i), i, v) == costs[v])];
        Potentials = [.. costs.Select(cost => cost / n)];
        Length = costs.Sum(cost => cost % n);
        Uses = new double[steps.Length];
        var passing = new double[n];
        foreach (var v in Enumerable.Reverse(settled))
        foreach (var i in _arrivals[v])
        {
            var share = (passing[v] + 1) / _arrivals[v].Length;
            Uses[i] += share;
            passing[Before(v, i)] += share;
        }

        long CostVia(int from, int step, int to) =>
            distances?[to] <= distances?[from] ? long.MaxValue : costs[from] + (long)weights[step] * n + 1;
    }

    public int[] Weights { get; }

    /// <summary>The weight of the lightest path to each vertex.</summary>
    public long[] Potentials { get; }

    /// <summary>The steps in one path to each vertex, added up.</summary>
    public long Length { get; }

    /// <summary>How often each step is taken on average, when one word is drawn for each vertex.</summary>
    public double[] Uses { get; }

    /// <summary>Appends a random lightest word that adds up to the vertex.</summary>
    public void Draw(int v, SeededRandom random, List<int> word)
    {
        var start = word.Count;
        for (; v != 0; v = Before(v, word[^1]))
            word.Add(_arrivals[v] is [var only] ? only : _arrivals[v][random.Below(_arrivals[v].Length)]);
        word.Reverse(start, word.Count - start);
    }

    private int Before(int v, int step) => _group.Subtract(v, _group.Steps[step]);
}
