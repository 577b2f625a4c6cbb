using Referee.Foundation;

namespace Referee.Networks;

/// <summary>How many vertices a search from vertex 0 found at each distance. Every vertex has the same counts.</summary>
public sealed class DistanceDistribution
{
    internal DistanceDistribution(long[] spheres, long order)
    {
        // Below 2^31 vertices the sum of the distances is below 2^62.
        var distanceSum = 0L;
        for (var t = 0; t < spheres.Length; t++)
        {
            Reached += spheres[t];
            distanceSum += t * spheres[t];
        }
        (Spheres, DistanceSum, IsConnected) = (spheres, distanceSum, Reached == order);
    }

    /// <summary>The number of vertices at distance t, from t = 0 to the eccentricity.</summary>
    public IReadOnlyList<long> Spheres { get; }

    /// <summary>The number of vertices reached, vertex 0 included.</summary>
    public long Reached { get; }

    /// <summary>Whether every vertex was reached.</summary>
    public bool IsConnected { get; }

    /// <summary>The greatest distance to a vertex that was reached: the diameter, if the graph is connected.</summary>
    public int Eccentricity => Spheres.Count - 1;

    /// <summary>The sum of the distances to the vertices that were reached.</summary>
    public BigInteger DistanceSum { get; }

    internal static BudgetExceededException TooManyDistances() =>
        new($"the graph has more than {Limits.ListLength:N0} distinct distances, which is the limit of a list");
}
