namespace Referee.Foundation;

public static partial class Limits
{
    // Graphs

    /// <summary>Vertices of a graph that is searched.</summary>
    public const int SearchOrder = 1_000_000_000;

    /// <summary>Vertices of a graph whose distances are listed, at four bytes each.</summary>
    public const int DistanceTableOrder = 250_000_000;

    /// <summary>Vertices of a graph that is stored vertex by vertex: for the oracles, or for a broadcast scheme.</summary>
    public const int StoredOrder = 5_000_000;

    /// <summary>Arcs of a stored graph, or entries of all the stored permutations of a group.</summary>
    public const int StoredEntries = 50_000_000;

    /// <summary>Automorphisms of a group that are listed as preserving a connection set.</summary>
    public const int StabiliserSize = 1_000_000;

    /// <summary>Arcs of a graph whose gossip time or forwarding indices are bounded.</summary>
    public const int TrafficArcs = 60_000_000;

    /// <summary>Vertices of a graph whose first routing is improved by a search. Past it, the first routing stands.</summary>
    public const int BalancedOrder = 100_000;

    /// <summary>Steps in the paths that a search for a routing holds at once.</summary>
    public const int RoutingSteps = 20_000_000;

    /// <summary>Steps in all the paths of a routing that treats its sources differently.</summary>
    public const int UnevenRoutingSteps = 100_000_000;
}
