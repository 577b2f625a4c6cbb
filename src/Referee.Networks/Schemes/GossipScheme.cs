namespace Referee.Networks;

/// <summary>
/// A gossip that is invariant under translation, stored as the journey of the message of vertex 0: the message of u
/// goes from From[v] + u to v + u at Time[v]. Nothing here checks that the scheme is valid.
/// </summary>
public sealed class GossipScheme
{
    /// <summary>A scheme from its two tables, which have an entry for each vertex and are not copied.</summary>
    public GossipScheme(Network network, IReadOnlyList<int> time, IReadOnlyList<int> from)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(time.Count, network.Arithmetic.Order);
        ArgumentOutOfRangeException.ThrowIfNotEqual(from.Count, time.Count);
        (Network, Time, From, Steps) = (network, time, from, time.Max());
    }

    /// <summary>The graph.</summary>
    public Network Network { get; }

    /// <summary>The step in which each vertex receives the message of 0; 0 for vertex 0.</summary>
    public IReadOnlyList<int> Time { get; }

    /// <summary>The neighbour from which each vertex receives the message of 0; 0 for vertex 0.</summary>
    public IReadOnlyList<int> From { get; }

    /// <summary>The number of steps.</summary>
    public int Steps { get; }

    /// <summary>The n - 1 moves of the message of 0, in order of time.</summary>
    public IEnumerable<(int Time, int From, int To)> Moves =>
        Enumerable.Range(1, Time.Count - 1).OrderBy(v => Time[v]).Select(v => (Time[v], From[v], v));

    /// <summary>All n(n - 1) transmissions, streamed in order of time.</summary>
    public IEnumerable<(int Time, int From, int To, int Message)> Transmissions => Translates(Network, Moves);

    /// <summary>Each move of the message of 0, as the message of each vertex makes it.</summary>
    public static IEnumerable<(int Time, int From, int To, int Message)> Translates(
        Network network,
        IEnumerable<(int Time, int From, int To)> moves
    )
    {
        var group = network.Arithmetic;
        foreach (var (time, from, to) in moves)
            for (var message = 0; message < group.Order; message++)
                yield return (time, group.Add(from, message), group.Add(to, message), message);
    }
}
