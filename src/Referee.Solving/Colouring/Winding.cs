using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>
/// A homomorphism that winds a graph of order n around the integers modulo n; on a circulant, a multiplier. If all
/// edges become long, arcs of the circle are independent sets. If all become short, the circle is a narrow sweep.
/// </summary>
internal readonly record struct Winding(int Order, int Width, long AlongRow, long AcrossRows)
{
    public int this[int v] => (int)((AlongRow * (v % Width) + AcrossRows * (v / Width)) % Order);

    /// <summary>A colouring by arcs as long as the shortest edge; null if every winding collapses an edge.</summary>
    public static int[]? ArcColouring(Graph graph)
    {
        int Shortest(Winding winding) => graph.Steps.Select(step => winding[step]).Append(graph.Order).Min();
        var best = All(graph).MaxBy(Shortest);
        return Shortest(best) is > 0 and var arc
            ? [.. Enumerable.Range(0, graph.Order).Select(v => best[v] / arc)]
            : null;
    }

    /// <summary>The vertices in an order that keeps neighbours close, and the size of layers that a translation rotates.</summary>
    public static (int[] Order, int Layer) Narrowest(Graph graph)
    {
        var n = graph.Order;
        int Spacing(Winding winding) =>
            graph.Steps.Aggregate(n, (gcd, step) => (int)BigInteger.GreatestCommonDivisor(gcd, winding[step]));
        var best = All(graph)
            .MinBy(winding => graph.Steps.Max(step => Math.Min(winding[step], n - winding[step])) + Spacing(winding));
        int[] component = [.. Enumerable.Range(0, n).Where(v => graph.Distances[v] >= 0).OrderBy(v => best[v])];
        var (order, seen) = (new List<int>(n), new HashSet<int>());
        for (var start = 0; order.Count < n; start++)
            if (!seen.Contains(start))
                order.AddRange(component.Select(v => graph.Add(v, start)).Where(seen.Add));
        return ([.. order], component.Length == n ? Spacing(best) : n);
    }

    // The vertices form a box of rows. A row closes after its width, and a column runs into row 0 after its height.
    private static IEnumerable<Winding> All(Graph graph)
    {
        var width = Enumerable.Range(1, graph.Order).First(x => graph.Vertex(x, 0) == 0);
        var height = graph.Order / width;
        long landing = graph.Vertex(0, height);
        for (long i = 0; i < width; i++)
        for (long j = 0; j < height; j++)
            yield return new(graph.Order, width, i * height, (i * landing + j * width) % graph.Order);
    }
}
