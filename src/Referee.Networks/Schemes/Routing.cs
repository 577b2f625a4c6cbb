namespace Referee.Networks;

/// <summary>A path for each ordered pair of vertices, made when it is asked for. Nothing here checks the paths.</summary>
public abstract class Routing(Network network)
{
    /// <summary>The graph.</summary>
    public Network Network { get; } = network;

    /// <summary>The n(n - 1) paths between distinct vertices, streamed in order of their ends.</summary>
    public IEnumerable<(int From, int To, IReadOnlyList<int> Path)> Paths
    {
        get
        {
            var order = Network.Arithmetic.Order;
            for (var from = 0; from < order; from++)
            for (var to = 0; to < order; to++)
                if (from != to)
                    yield return (from, to, Path(from, to));
        }
    }

    /// <summary>The vertices of the path between two vertices, both ends included.</summary>
    public abstract IReadOnlyList<int> Path(int from, int to);
}
