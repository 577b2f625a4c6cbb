namespace Referee.Kernel;

/// <summary>The operators and words that the kernel computes itself, on values. Null means that it has no rule.</summary>
internal sealed class Words
{
    private const long LargestFactored = 1_000_000_000_000;
    private const int LargestCompared = 200;

    private readonly Dictionary<string, Graph> _graphs = [];
    private long _work;

    /// <summary>The steps of work that the words have taken since this was last asked.</summary>
    public long TakeWork() => Interlocked.Exchange(ref _work, 0);

    public static Expr[] Items(Expr list) =>
        list is ("[]", var items) ? items : throw new RejectedException($"{list} is no list");

    public Expr? Apply(Expr call) =>
        call switch
        {
            ("[]" or "()", _) => call,
            ("rho", []) => InRing(0, 1),
            ("==" or "!=" or "iff", [var a, var b]) => (Compare(a, b) == 0) == (call.Head != "!="),
            ("[.]", [("[]" or "()", var items), var index]) => items[(int)Rational(index).Whole],
            ("length", [("[]", var items)]) => items.Length,
            ("contains", [("[]", var items), var wanted]) => items.Any(item => Compare(item, wanted) == 0),
            ("sort", [("[]", var items)]) => Expr.Of("[]", items.Order(Comparer<Expr>.Create(Compare))),
            ("set", [var list]) when Apply(Expr.Of("sort", list)) is (_, var items) => Expr.Of(
                "[]",
                items.Where((item, i) => i == 0 || Compare(item, items[i - 1]) != 0)
            ),
            ("concat", var lists) => Expr.Of("[]", lists.SelectMany(Items)),
            ("sum", [("[]", var items)]) => items.Aggregate((Expr)0, (sum, item) => Apply(Expr.Of("+", sum, item))!),
            ("product", [("[]", var items)]) => items.Aggregate((Expr)1, (all, item) =>
                Apply(Expr.Of("*", all, item))!
            ),
            ("min" or "max" or "gcd", [("[]", var items)]) => OnNumbers(call.Head, Numbers(items)),
            ("Circulant", [var n, ("[]", var jumps)])
                when Rational(n).Whole is var order && order <= Graph.LargestOrder => Named(
                Graph.Circulant((int)order, [.. jumps.Select(jump => (int)(Rational(jump).Whole % order))])
            ),
            ("TL", [var n, .. var jumps]) => Apply(Expr.Of("Circulant", n, Expr.Of("[]", jumps))),
            (_, [("Circulant" or "EJ" or "Gaussian", _) first, .. var rest])
                when _graphs.TryGetValue($"{first}", out var graph) => OnGraph(call.Head, graph, rest),
            _ when Numbers(call.Args) is { } numbers => OnNumbers(call.Head, numbers),
            _ => OnRing(call.Head, Points(call.Args)),
        };

    /// <summary>The order in which values are sorted; it is 0 for equal ones. Graphs have none, as one may have two spellings.</summary>
    public static int Compare(Expr a, Expr b) =>
        (a, b) switch
        {
            (("[]" or "()", var left), ("[]" or "()", var right)) => left.AsSpan()
                .SequenceCompareTo(right, Comparer<Expr>.Create(Compare)),
            ({ Head: "true" or "false" }, { Head: "true" or "false" }) => string.CompareOrdinal(a.Head, b.Head),
            _ when Coordinates(a) is var (x, y) && Coordinates(b) is var (u, v) => (x == u ? y - v : x - u).Top.Sign,
            _ => throw new RejectedException($"{a} and {b} cannot be compared"),
        };

    private Expr? OnNumbers(string word, Fraction[]? numbers) =>
        (word, numbers) switch
        {
            ("+", [var a, var b]) => a + b,
            ("-", [var a, var b]) => a - b,
            ("*", [var a, var b]) => a * b,
            ("/", [var a, var b]) => a / b,
            ("neg", [var a]) => 0 - a,
            ("mod", [var a, var b]) => (Fraction)((a.Whole % b.Whole + BigInteger.Abs(b.Whole)) % b.Whole),
            ("^", [var a, var b]) => b.Top.Sign < 0 ? 1 / Power(a, -b.Whole) : Power(a, b.Whole),
            ("<", [var a, var b]) => (a - b).Top.Sign < 0,
            ("<=", [var a, var b]) => (a - b).Top.Sign <= 0,
            (">" or ">=", [var a, var b]) => OnNumbers(word.Replace('>', '<'), [b, a]),
            ("floor", [var a]) => (Fraction)a.Floor,
            ("ceil", [var a]) => (Fraction)(-(0 - a).Floor),
            ("abs", [var a]) => a.Top.Sign * a,
            ("min" or "max", [_, ..]) => numbers.Aggregate((a, b) => (a - b).Top.Sign < 0 == (word == "min") ? a : b),
            ("gcd", not null) => (Fraction)
                numbers.Select(a => a.Whole).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor),
            ("..", [var a, var b]) when -(0 - a).Floor is var first && b.Floor - first < Graph.LargestOrder / 10 =>
                Expr.Of(
                    "[]",
                    Enumerable
                        .Range(0, (int)BigInteger.Max(0, b.Floor - first + 1))
                        .Select(i => (Expr)(Fraction)(first + i))
                ),
            ("divisors", [var n]) when n.Whole > 0 && n.Whole <= LargestFactored => Expr.List(Divisors((long)n.Whole)),
            ("is_prime", [var n]) when n.Whole <= LargestFactored => n.Whole > 1 && Divisors((long)n.Whole).Count == 2,
            ("prime_factors", [var n]) when n.Whole > 0 && n.Whole <= LargestFactored => Expr.List(
                Divisors((long)n.Whole).Where(d => Divisors(d).Count == 2)
            ),
            ("EJ" or "Gaussian", [var x, var y]) when (x * x + x * y + y * y).Whole <= Graph.LargestOrder / 2 => Named(
                Graph.Lattice((long)x.Whole, (long)y.Whole, word == "EJ")
            ),
            _ => null,
        };

    // Z[rho], where rho^2 = rho - 1.
    private Expr? OnRing(string word, (Fraction X, Fraction Y)[]? points) =>
        (word, points) switch
        {
            ("+", [var a, var b]) => InRing(a.X + b.X, a.Y + b.Y),
            ("-", [var a, var b]) => InRing(a.X - b.X, a.Y - b.Y),
            ("*", [var a, var b]) => InRing(a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X + a.Y * b.Y),
            ("neg", [var a]) => InRing(0 - a.X, 0 - a.Y),
            ("^", [var a, var b]) when b.Y.Top.IsZero && b.X.Whole >= 0 && b.X.Whole < 100 => Apply(
                Expr.Of(
                    "product",
                    Expr.Of("[]", [InRing(1, 0), .. Enumerable.Repeat(InRing(a.X, a.Y), (int)b.X.Whole)])
                )
            ),
            ("norm", [var a]) => a.X * a.X + a.X * a.Y + a.Y * a.Y,
            ("coordinates", [var a]) => Expr.Of("()", a.X, a.Y),
            ("EJ", [var a]) => OnNumbers(word, [a.X, a.Y]),
            _ => null,
        };

    private Expr? OnGraph(string word, Graph graph, Expr[] args)
    {
        // A circulant takes any integer as a vertex.
        var wraps = graph.Name.Head == "Circulant" && word is not ("sphere" or "vertices_at");
        var numbers = args.Select(arg =>
            (wraps && arg.Number is { } v ? OnNumbers("mod", [v, graph.Order])! : arg).Number
        );
        int[] at =
        [
            .. numbers.OfType<Fraction>().Where(v => v.Whole >= 0 && v.Top < graph.Order).Select(v => (int)v.Top),
        ];
        _work += word is "order" or "degree" or "adjacent" or "neighbours" or "distance" ? 0 : graph.Order / 8;
        return (word, at.Length == args.Length ? at : null) switch
        {
            ("order", []) => graph.Order,
            ("degree", []) => graph.Steps.Count,
            ("edge_count", []) => new Fraction((long)graph.Order * graph.Steps.Count, 2),
            ("connected", []) => !graph.Distances.Contains(-1),
            ("diameter", []) => graph.Spheres().Count - 1,
            ("spheres", []) => Expr.List(graph.Spheres()),
            ("wiener", []) => DistanceSum() * graph.Order / 2,
            ("mean_distance", []) => DistanceSum() / (graph.Order - 1),
            ("sphere", [var t]) => graph.Distances.Count(distance => distance == t),
            ("vertices_at", [var t]) => Expr.List(Enumerable.Range(0, graph.Order).Where(v => graph.Distances[v] == t)),
            ("neighbours", [var v]) => Expr.List(graph.Neighbours(v).Order()),
            ("adjacent", [var u, var v]) => graph.AreAdjacent(u, v),
            ("distance", [var u, var v]) when graph.Distances[graph.Subtract(u, v)] is >= 0 and var distance =>
                distance,
            ("shortest_paths", [var u, var v]) => (Fraction)Paths(graph)[graph.Subtract(u, v)],
            ("isomorphic", null)
                when graph.Order <= LargestCompared
                    && args is [var other]
                    && _graphs.TryGetValue($"{other}", out var target) => graph.Order == target.Order
                && Extends(
                    graph,
                    target,
                    [.. Enumerable.Range(0, graph.Order).OrderBy(v => graph.Distances[v] & int.MaxValue)],
                    [0]
                ),
            _ => null,
        };

        Fraction DistanceSum() => graph.Spheres().Select((size, t) => (long)size * t).Sum();
    }

    // An isomorphism keeps distances, and by translation may fix vertex 0; a bijection that keeps distances is one.
    private bool Extends(Graph graph, Graph target, int[] vertices, int[] images)
    {
        Require((_work += target.Order) < Graph.LargestOrder, "the search for an isomorphism is too long");
        return images.Length == vertices.Length
            || Enumerable
                .Range(0, target.Order)
                .Any(image =>
                    images
                        .Index()
                        .All(earlier =>
                            graph.Distances[graph.Subtract(vertices[images.Length], vertices[earlier.Index])]
                            == target.Distances[target.Subtract(image, earlier.Item)]
                        ) && Extends(graph, target, vertices, [.. images, image])
                );
    }

    private static BigInteger[] Paths(Graph graph)
    {
        BigInteger[] paths = [1, .. new BigInteger[graph.Order - 1]];
        foreach (var v in Enumerable.Range(0, graph.Order).OrderBy(v => graph.Distances[v]))
        foreach (var next in graph.Neighbours(v).Where(next => graph.Distances[next] == graph.Distances[v] + 1))
            paths[next] += paths[v];
        return paths;
    }

    private List<long> Divisors(long n)
    {
        List<long> divisors = [];
        _work += (long)Math.Sqrt(n) / 16;
        for (long d = 1; d * d <= n; d++)
            if (n % d == 0)
                divisors.AddRange(d, n / d);
        return [.. divisors.Distinct().Order()];
    }

    private static Fraction Power(Fraction a, BigInteger times) =>
        times.IsZero ? 1 : (times.IsEven ? 1 : a) * (times.IsOne ? 1 : Power(a * a, times / 2));

    // A graph's value is its shortest spelling, which is also how facts name it.
    private Expr Named(Graph graph)
    {
        _work += _graphs.TryAdd($"{graph}", graph) ? graph.Order / 8 : 0;
        return graph.Name;
    }

    private static Fraction[]? Numbers(Expr[] values)
    {
        Fraction[] numbers = [.. values.Select(value => value.Number).OfType<Fraction>()];
        return numbers.Length == values.Length ? numbers : null;
    }

    private static (Fraction X, Fraction Y)[]? Points(Expr[] values)
    {
        var points = values.Select(Coordinates).ToList();
        return points.TrueForAll(point => point?.X.Bottom.IsOne == true)
            ? [.. points.Select(point => point!.Value)]
            : null;
    }

    private static Expr InRing(Fraction x, Fraction y) =>
        Expr.Of("+", (Fraction)x.Whole, Expr.Of("*", (Fraction)y.Whole, Expr.Of("rho")));

    private static (Fraction X, Fraction Y)? Coordinates(Expr value) =>
        value is ("+", [{ Number: { } x }, ("*", [{ Number: { } y }, ("rho", [])])]) ? (x, y)
        : value.Number is { } number ? (number, 0)
        : null;

    private static Fraction Rational(Expr value) =>
        value.Number ?? throw new RejectedException($"{value} is no number");
}
