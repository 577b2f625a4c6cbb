namespace Referee.Checks.Differential.Reference;

/// <summary>The words that generated expressions use, each as the vocabulary page describes it.</summary>
internal static class Words
{
    private static readonly Fraction Zero = Fraction.Of(0);

    public static object Apply(string word, params object[] arguments) =>
        (word, arguments) switch
        {
            ("floor", [Fraction x]) => Fraction.Of(x.Floor),
            ("ceil", [Fraction x]) => Fraction.Of(x.Ceiling),
            ("abs", [Fraction x]) => x with { Top = BigInteger.Abs(x.Top) },
            ("is_integer", [Fraction x]) => x.Bottom.IsOne,
            ("isqrt", [Fraction x]) => Fraction.Of(SquareRoot(x.Integer)),
            ("min" or "max" or "gcd" or "lcm", [object[] list]) => Apply(word, list),
            ("min", _) => arguments.Min(Data.Order) ?? throw new NoValueException(),
            ("max", _) => arguments.Max(Data.Order) ?? throw new NoValueException(),
            ("gcd", _) => Fraction.Of(Integers(arguments).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor)),
            ("lcm", _) => Fraction.Of(Integers(arguments).Aggregate(BigInteger.One, LeastCommonMultiple)),
            ("divides", [var a, var b]) => Divides(Point.Of(a), Point.Of(b)),
            ("congruent", [var a, var b, var n]) => Apply("divides", n, Operators.Apply("-", Point.Of(a), Point.Of(b))),
            ("norm", [Point z]) => Fraction.Of(z.Norm),
            ("conjugate", [Point z]) => z.Conjugate,
            ("coordinates", [Point z]) => Data.Coordinates(z),
            ("Circulant", [Fraction n, _]) => new Cycle(n.Integer),
            ("order", [Cycle cycle]) => Fraction.Of(cycle.Order),
            ("diameter", [Cycle cycle]) => Fraction.Of(cycle.Order / 2),
            ("chromatic_number", [Cycle cycle]) => Fraction.Of(2 + cycle.Order % 2),
            ("distance", [Cycle cycle, Fraction u, Fraction v]) => Fraction.Of(
                Distance(cycle.Order, u.Integer - v.Integer)
            ),
            _ => OnLists(word, arguments),
        };

    private static object OnLists(string word, object[] arguments) =>
        (word, arguments) switch
        {
            ("length", [object[] list]) => Fraction.Of(list.Length),
            ("contains", [object[] list, var wanted]) => list.Any(item => Data.Compare(item, wanted) == 0),
            ("sort", [object[] list]) => list.Order(Data.Order).ToArray(),
            ("set", [object[] list]) => list.DistinctBy(Data.Show).Order(Data.Order).ToArray(),
            ("sum", [object[] list]) => list.Aggregate<object, object>(Zero, (sum, x) => Operators.Apply("+", sum, x)),
            ("concat", _) => arguments.SelectMany(list => (object[])list).ToArray(),
            ("fold", [object[] list, var start, Func<object[], object> step]) => list.Aggregate(start, (value, item) =>
                step([value, item])
            ),
            ("first_of_each", [object[] pairs]) => ByFirstPart(pairs).Select(group => group.Seconds[0]).ToArray(),
            ("grouped", [object[] pairs]) => Apply(
                "sort",
                [ByFirstPart(pairs).Select(group => (object)new Tuple(group.First, group.Seconds)).ToArray()]
            ),
            _ => throw new ArgumentException($"the reference interpreter has no such use of {word}"),
        };

    private static IEnumerable<(object First, object[] Seconds)> ByFirstPart(object[] pairs) =>
        from Tuple pair in pairs
        group pair by Data.Show(pair.Parts[0]) into alike
        select (alike.First().Parts[0], alike.Select(pair => pair.Parts[1]).ToArray());

    private static IEnumerable<BigInteger> Integers(object[] numbers) =>
        numbers.Select(number => ((Fraction)number).Integer);

    private static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        (a * b).IsZero ? 0 : BigInteger.Abs(a * b) / BigInteger.GreatestCommonDivisor(a, b);

    private static bool Divides(Point a, Point b) =>
        (a.Norm.IsZero ? b : (Point)Operators.Apply("mod", b, a)).Norm.IsZero;

    private static BigInteger Distance(BigInteger order, BigInteger difference) =>
        BigInteger.Min(BigInteger.Abs(difference) % order, order - BigInteger.Abs(difference) % order);

    private static BigInteger SquareRoot(BigInteger n)
    {
        var root = n.Sign < 0 ? throw new NoValueException() : BigInteger.Zero;
        for (var bit = BigInteger.One << (int)n.GetBitLength(); !bit.IsZero; bit >>= 1)
            root += (root + bit) * (root + bit) <= n ? bit : 0;
        return root;
    }
}
