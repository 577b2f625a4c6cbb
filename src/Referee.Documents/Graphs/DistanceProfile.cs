using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Documents.Graphs;

/// <summary>The distances of a graph, by a search where that is cheap. A value from a formula says so.</summary>
internal static class DistanceProfile
{
    public const string ByFormula = "by Theorem 6, not measured";

    private const int SpheresShown = 12;

    private static readonly Detail TooLarge = new("distances", "not measured: the graph is too large to search here");
    private static readonly Detail Disconnected = new("distances", "none: the graph is disconnected");

    public static IEnumerable<Detail> Of(Network network, Eisenstein? generator)
    {
        if (!network.IsConnected)
            return [new("components", Components(network.Description)), Disconnected];
        if (Searched(network) is { } found)
        {
            var pairSum = found.DistanceSum * network.Order;
            return Measured(network.Order, found.Eccentricity, found.Spheres, pairSum, network.IsDirected);
        }
        if (generator is not { } z)
            return [TooLarge];
        var diameter = DistanceFormula.Diameter(z);
        return
        [
            new("diameter", $"{diameter}  ({ByFormula})"),
            new("spheres", $"{Abridged(diameter, t => DistanceFormula.Sphere(z, t))}  ({ByFormula})"),
            TooLarge with
            {
                Heading = "Wiener index",
            },
        ];
    }

    public static IEnumerable<Detail> Of(OracleGraph graph)
    {
        var (budget, diameter, sum) = (new WorkBudget(Limits.MeasuredDistanceWork), 0, BigInteger.Zero);
        List<long> spheres = [];
        try
        {
            for (var source = 0; source < graph.Order; source++)
            {
                var distances = Distances.From(graph, source, budget);
                if (distances.Contains(-1))
                    return [Disconnected];
                if (source == 0)
                    spheres.AddRange(
                        distances.CountBy(t => t).OrderBy(sphere => sphere.Key).Select(sphere => (long)sphere.Value)
                    );
                (diameter, sum) = (Math.Max(diameter, distances.Max()), sum + distances.Sum(t => (long)t));
            }
        }
        catch (BudgetExceededException)
        {
            return [TooLarge];
        }
        return Measured(graph.Order, diameter, spheres, sum, graph.IsDirected);
    }

    private static string Components(NetworkDescription description)
    {
        var copies = description.ComponentCount;
        var order = description.Group.Order / copies;
        if (!description.Group.IsCyclic)
            return $"{copies} copies of a graph of order {order}";
        var jumps = description.Jumps.Select(jump => jump / copies);
        Network component = description.IsDirected
            ? CayleyNetwork.DirectedCirculant(order, jumps)
            : Circulant.Of(order, jumps);
        return $"{copies} copies of {component}";
    }

    private static DistanceDistribution? Searched(Network network)
    {
        try
        {
            return network.Order <= Limits.MeasuredDistanceWork
                ? Search.Distribution(network, new(Limits.MeasuredDistanceWork))
                : null;
        }
        catch (BudgetExceededException)
        {
            return null;
        }
    }

    private static Detail[] Measured(
        BigInteger order,
        int diameter,
        IReadOnlyList<long> spheres,
        BigInteger pairSum,
        bool isDirected
    ) =>
        [
            new("diameter", $"{diameter}"),
            new("spheres", $"{Abridged(spheres.Count - 1, t => spheres[(int)t])}  (from vertex 0)"),
            new("mean distance", order.IsOne ? "none: there is one vertex" : Mean(pairSum, order * (order - 1))),
            new("Wiener index", isDirected ? $"{pairSum}  (over ordered pairs)" : $"{pairSum / 2}"),
        ];

    private static string Mean(BigInteger sum, BigInteger pairs) =>
        Rational.Of(sum, pairs) is var mean && mean.IsInteger
            ? $"{mean}"
            : $"{mean}, about {(double)sum / (double)pairs:F4}";

    private static string Abridged(BigInteger last, Func<BigInteger, BigInteger> sphere)
    {
        return last < SpheresShown ? Run(0, (int)last + 1) : $"{Run(0, 5)}, ..., {Run(last - 1, 2)}";

        string Run(BigInteger first, int count) =>
            string.Join(", ", Enumerable.Range(0, count).Select(t => sphere(first + t)));
    }
}
