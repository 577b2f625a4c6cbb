namespace Referee.Networks;

/// <summary>
/// A broadcast from vertex 0, as the call that informs each vertex. It is only a record: the validators and the kernel
/// say whether it is valid.
/// </summary>
public sealed class BroadcastScheme(int[] time, int[] from)
{
    /// <summary>The time of a vertex that is not called.</summary>
    public const int Never = -1;

    /// <summary>The step in which each vertex is called; 0 for the source.</summary>
    public IReadOnlyList<int> Time => time;

    /// <summary>The caller of each vertex that is called.</summary>
    public IReadOnlyList<int> From => from;

    /// <summary>The step of the last call.</summary>
    public int Steps { get; } = time.Max();

    /// <summary>The calls in order of time, and within a step by the vertex called.</summary>
    public IEnumerable<(int Time, int From, int To)> Calls =>
        Enumerable
            .Range(0, time.Length)
            .Where(v => time[v] > 0)
            .OrderBy(v => time[v])
            .Select(v => (time[v], from[v], v));

    /// <summary>The same broadcast in an isomorphic graph.</summary>
    /// <param name="preimages">For each vertex of that graph, its vertex here; 0 stays.</param>
    public BroadcastScheme PulledBack(IReadOnlyList<int> preimages)
    {
        var images = new int[time.Length];
        for (var v = 0; v < images.Length; v++)
            images[preimages[v]] = v;
        return new([.. preimages.Select(v => time[v])], [.. preimages.Select(v => images[from[v]])]);
    }
}
