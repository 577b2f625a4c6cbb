using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>
/// A homomorphism that winds a graph of order n around the integers modulo n; on a circulant, a multiplier. If all
/// edges become long, arcs of the circle are independent sets. If all become short, the circle is a narrow sweep.
/// </summary>
/// <param name="Sides">Those of the box that numbers the vertices.</param>
/// <param name="AlongAxis">The image of one unit along each axis.</param>
internal readonly record struct Winding(int Order, int[] Sides, long[] AlongAxis)
{
    public int this[int v]
    {
        get
        {
            var image = 0L;
            for (var axis = 0; v > 0; axis++)
            {
                (v, var coordinate) = Math.DivRem(v, Sides[axis]);
                image += AlongAxis[axis] * coordinate;
            }
            return (int)(image % Order);
        }
    }

    /// <summary>A colouring by arcs as long as the shortest edge; null if every winding collapses an edge.</summary>
    public static int[]? ArcColouring(AbelianGroup group, Graph graph)
    {
        int Shortest(Winding winding) => graph.Steps.Select(step => winding[step]).Append(graph.Order).Min();
        var best = All(group).MaxBy(Shortest);
        return Shortest(best) is > 0 and var arc
            ? [.. Enumerable.Range(0, graph.Order).Select(v => best[v] / arc)]
            : null;
    }

    /// <summary>The vertices in an order that keeps neighbours close, and the size of layers that a translation rotates.</summary>
    public static (int[] Order, int Layer) Narrowest(AbelianGroup group, Graph graph)
    {
        var n = graph.Order;
        int Spacing(Winding winding) =>
            graph.Steps.Aggregate(n, (gcd, step) => (int)BigInteger.GreatestCommonDivisor(gcd, winding[step]));
        var best = All(group)
            .MinBy(winding => graph.Steps.Max(step => Math.Min(winding[step], n - winding[step])) + Spacing(winding));
        int[] component = [.. Enumerable.Range(0, n).Where(v => graph.Distances[v] >= 0).OrderBy(v => best[v])];
        var (order, seen) = (new List<int>(n), new HashSet<int>());
        for (var start = 0; order.Count < n; start++)
            if (!seen.Contains(start))
                order.AddRange(component.Select(v => graph.Add(v, start)).Where(seen.Add));
        return ([.. order], component.Length == n ? Spacing(best) : n);
    }

    // One winding for each point of the box, which says how often each side goes round the circle. The second side
    // does not close: it runs into the first row, and must land on the image of that vertex.
    private static IEnumerable<Winding> All(AbelianGroup group)
    {
        var order = (int)group.Order;
        int[] sides = [.. group.Sides.Select(side => (int)side)];
        var landing = (sides[0] - (long)group.Shift) % sides[0];
        for (var number = 0; number < order; number++)
        {
            var (along, rest) = (new long[sides.Length], number);
            for (var axis = sides.Length - 1; axis >= 0; axis--)
            {
                (rest, var rounds) = Math.DivRem(rest, sides[axis]);
                along[axis] = (long)rounds * (order / sides[axis]);
            }
            if (landing > 0)
                along[1] = (along[1] + along[0] / sides[1] * landing) % order;
            yield return new(order, sides, along);
        }
    }
}
