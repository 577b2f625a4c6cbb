namespace Referee.Kernel;

/// <summary>
/// A circulant, Eisenstein-Jacobi or Gaussian graph, rebuilt from its parameters. Each is a Cayley graph of the plane
/// lattice modulo the vectors (width, 0) and (shift, height), and the point (x, y) of that box is vertex x + y * width.
/// Translations are automorphisms, so what holds at vertex 0 holds at every vertex.
/// </summary>
public sealed class Graph
{
    public const int LargestOrder = 10_000_000;
    private const long MostSearchedArcs = 500_000_000;

    private readonly long _width,
        _height,
        _shift;

    private Graph(Expr name, long width, long height, long shift, IEnumerable<(long X, long Y)> steps)
    {
        Require(width > 0 && width * height <= LargestOrder, $"the order must be from 1 to {LargestOrder:N0}");
        (Name, _width, _height, _shift, Order) = (name, width, height, shift, (int)(width * height));
        Steps =
        [
            .. steps
                .SelectMany(s => new[] { Vertex(s.X, s.Y), Vertex(-s.X, -s.Y) })
                .Where(s => s != 0)
                .Distinct()
                .Order(),
        ];
    }

    public Expr Name { get; }

    public int Order { get; }

    /// <summary>The neighbours of vertex 0, ascending.</summary>
    public IReadOnlyList<int> Steps { get; }

    /// <summary>The distance of each vertex from vertex 0, or -1.</summary>
    public IReadOnlyList<int> Distances => field ??= Search();

    /// <summary>Reads <c>{"family": "circulant", "order": n, "jumps": [..]}</c>, or "ej" or "gaussian" with "x" and "y".</summary>
    public static Graph Read(JsonElement json) =>
        json.Field("family").Text() switch
        {
            "circulant" => Circulant(json.Int("order"), json.Field("jumps").Ints()),
            "ej" => Lattice(json.Int("x"), json.Int("y"), triangular: true),
            "gaussian" => Lattice(json.Int("x"), json.Int("y"), triangular: false),
            var other => throw new RejectedException($"unknown family '{other}'"),
        };

    internal static Graph Circulant(int n, int[] jumps)
    {
        Require(n > 0 && jumps.All(jump => jump % n != 0), "a jump is 0");
        List<int> shortest =
        [
            .. jumps.Select(jump => Math.Abs(jump % n)).Select(s => Math.Min(s, n - s)).Distinct().Order(),
        ];
        return new(Expr.Of("Circulant", n, Expr.List(shortest)), n, 1, 0, shortest.Select(s => ((long)s, 0L)));
    }

    // The multiples of x + y t are spanned by it and by t times it; Euclid's algorithm clears one second coordinate.
    internal static Graph Lattice(long x, long y, bool triangular)
    {
        var (u, v) = ((X: x, Y: y), (X: -y, Y: triangular ? x + y : x));
        while (v.Y != 0)
            (u, v) = (v, (u.X - u.Y / v.Y * v.X, u.Y % v.Y));
        var name = Expr.Of(triangular ? "EJ" : "Gaussian", x, y);
        return new(
            name,
            Math.Abs(v.X),
            Math.Abs(u.Y),
            u.X * Math.Sign(u.Y),
            [(1, 0), (0, 1), triangular ? (-1, 1) : (1, 0)]
        );
    }

    public int Vertex(long x, long y)
    {
        var row = (y % _height + _height) % _height;
        var column = (x - (y - row) / _height * _shift) % _width;
        return (int)((column < 0 ? column + _width : column) + row * _width);
    }

    public int Add(int u, int v) =>
        _height == 1 && Has(u) && Has(v) ? (u + v) % Order : Vertex(u % _width + v % _width, u / _width + v / _width);

    public int Subtract(int u, int v) =>
        _height == 1 && Has(u) && Has(v)
            ? (u - v + Order) % Order
            : Vertex(u % _width - v % _width, u / _width - v / _width);

    public IEnumerable<int> Neighbours(int v) => Steps.Select(step => Add(v, step));

    public bool Has(int v) => v >= 0 && v < Order;

    public bool AreAdjacent(int u, int v) => Has(u) && Has(v) && Steps.Contains(Subtract(u, v));

    /// <summary>The number of vertices at each distance from vertex 0, in a graph that must be connected.</summary>
    public IReadOnlyList<int> Spheres()
    {
        Require(!Distances.Contains(-1), $"{this} is not connected");
        return
        [
            .. Distances.CountBy(distance => distance).OrderBy(sphere => sphere.Key).Select(sphere => sphere.Value),
        ];
    }

    public override string ToString() => $"{Name}";

    private int[] Search()
    {
        Require((long)Order * Steps.Count <= MostSearchedArcs, "the graph has too many edges to search");
        int[] distances = [0, .. Enumerable.Repeat(-1, Order - 1)],
            steps = [.. Steps];
        for (Queue<int> queue = new([0]); queue.TryDequeue(out var v); )
            foreach (var step in steps)
                if (Add(v, step) is var next && distances[next] < 0)
                {
                    distances[next] = distances[v] + 1;
                    queue.Enqueue(next);
                }
        return distances;
    }
}
