namespace Referee.Checks.Differential.Reference;

// The literals, operators and words that give each type.
internal sealed partial class Generator
{
    // The evaluator changes its representation at 30 and at 63 bits, and products of the others land there.
    private static readonly int[] Widths = [15, 21, 30, 30, 31, 32, 62, 63, 63, 63, 64, 127];
    private static readonly string[] Comparisons = ["==", "!=", "<", "<=", ">", ">="];
    private static readonly string[] Arithmetic = ["+", "+", "-", "-", "*", "*", "/"];
    private static readonly Form Rho = new Form.Literal("rho", new Point(0, 1));

    private static Form Integer(BigInteger value) =>
        value.Sign < 0 ? new Form.Operation("neg", Integer(-value)) : new Form.Literal($"{value}", Fraction.Of(value));

    private static bool IsData(Sort sort) =>
        sort is null || sort.Kind is not ("graph" or "function") && IsData(sort.First) && IsData(sort.Second);

    private BigInteger Edge() =>
        OneIn(2) ? random.Below(12) - 3 : ((BigInteger.One << Pick(Widths)) + random.Below(5) - 2) * Pick(1, -1);

    private Form Simplest(Sort sort, Place place) =>
        sort.Kind switch
        {
            "number" when OneIn(8) => OneOf<Form>(
                () => new Form.Operation("/", Integer(Edge()), Integer(Edge())),
                () => new Form.Literal("2.50", new Fraction(5, 2))
            ),
            "number" => Integer(Edge()),
            "truth" => Pick(new Form.Literal("true", true), new Form.Literal("false", false)),
            "eisenstein" => OneIn(4)
                ? Rho
                : new Form.Operation("+", Integer(Edge()), new Form.Operation("*", Integer(Edge()), Rho)),
            "graph" => Cycle(Integer(3 + random.Below(9))),
            "list" when sort.First == Sort.Number && OneIn(2) => ShortRange(),
            "list" => new Form.Items(false, Alike(sort.First, place, 1 + random.Below(4))),
            "tuple" => new Form.Items(true, Of(sort.First, place), Of(sort.Second, place)),
            _ => Function(sort.First, place),
        };

    private Form OwnForm(Sort sort, Place place) =>
        sort.Kind switch
        {
            "number" => OneIn(2) ? NumberOperation(place) : NumberWord(place),
            "truth" => Truth(place),
            "eisenstein" => Ring(place),
            "graph" => Cycle(new Form.Operation("+", Integer(3), Residue(place, 20))),
            "list" => List(sort.First, place),
            "tuple" when sort == Sort.Number.And(Sort.Number) && OneIn(3) => new Form.Call(
                "coordinates",
                Beside(Sort.Ring, place)
            ),
            _ => Simplest(sort, place),
        };

    private static Form.Call Cycle(Form order) => new("Circulant", order, new Form.Items(false, Integer(1)));

    private Form.Operation Residue(Place place, int modulus) =>
        new("mod", new Form.Call("floor", Of(Sort.Number, place)), Integer(modulus));

    // Some lists are long enough for the other ways of sorting.
    private Form.Operation ShortRange()
    {
        var first = Edge();
        return new("..", Integer(first), Integer(first + (OneIn(12) ? 60 + random.Below(20) : random.Below(7) - 1)));
    }

    private Form.Lambda Function(Sort result, Place place)
    {
        var names = FreshNames(1);
        return new(names, Of(result, place.With(names, Sort.Number)));
    }

    // The chromatic number is an estimate, which takes its own path through operators and variables.
    private Form.Call Measure(Form graph, Place place) =>
        OneIn(4)
            ? new("distance", [graph, .. Wholes(place, 2)])
            : new(Pick("order", "diameter", "chromatic_number"), graph);

    private Form Exponent(Place place) =>
        OneIn(8) ? Whole(place) : Integer(OneIn(8) ? -random.Below(4) : random.Below(9));

    private Form.Operation PowerMod(Form[] baseAndModulus, Place place) =>
        new(
            "mod",
            new Form.Operation("^", baseAndModulus[0], OneIn(3) ? new Form.Call("abs", Whole(place)) : Exponent(place)),
            baseAndModulus[1]
        );

    private Form NumberOperation(Place place) =>
        OneIn(3)
            ? OneOf<Form>(
                () => new Form.Operation("neg", Of(Sort.Number, place)),
                () => new Form.Operation("^", Of(Sort.Number, place), Exponent(place)),
                () => new Form.Operation("mod", Wholes(place, 2)),
                () => PowerMod(Wholes(place, 2), place)
            )
            : new Form.Operation(Pick(Arithmetic), Alike(Sort.Number, place, 2));

    private Form NumberWord(Place place) =>
        OneIn(40)
            ? new Form.Call("undefined", new Form.Literal("\"on purpose\"", null))
            : OneOf<Form>(
                () => new Form.Call(Pick("floor", "ceil", "abs"), Of(Sort.Number, place)),
                () => new Form.Call("isqrt", OneIn(8) ? Whole(place) : new Form.Call("abs", Whole(place))),
                () => new Form.Call(Pick("gcd", "lcm"), Wholes(place, 1 + random.Below(3))),
                () => new Form.Call(Pick("min", "max"), Alike(Sort.Number, place, 1 + random.Below(6))),
                () => new Form.Call(Pick("min", "max", "gcd", "lcm", "sum"), Of(Sort.Number.List, place)),
                () => new Form.Call("length", Of(AnySort().List, place)),
                () => new Form.Call("norm", Beside(Sort.Ring, place)),
                () => Measure(Of(Sort.Graph, place), place),
                () => CalledLater(place),
                () => Aggregate(Pick("sum", "sum", "product", "min", "max"), Sort.Number, place),
                () => OneIn(2) ? Aggregate("count", Sort.Truth, place) : Aggregate("sum", Sort.Number, place)
            );

    // Functions made in one loop and called in another, when what they captured has moved on.
    private Form.Aggregate CalledLater(Place place)
    {
        var body = new Form.Operation(
            "+",
            new Form.Name("x"),
            Of(Sort.Number, place.With(["x", "y"], Sort.Number, Sort.Number))
        );
        var made = new Form.Aggregate(
            "list",
            [new(["x"], Of(Sort.Number.List, place))],
            null,
            new Form.Lambda(["y"], body),
            InRing: false
        );
        return new("sum", [new(["a"], made)], null, new Form.Call("a", Integer(Edge())), InRing: false);
    }

    private Form Truth(Place place) =>
        OneOf(
            () => new Form.Operation(Pick("and", "or", "implies", "iff"), Alike(Sort.Truth, place, 2)),
            () => new Form.Operation("not", Of(Sort.Truth, place)),
            () => new Form.Operation(Pick(Comparisons), Alike(Sort.Number, place, 2)),
            () => Chain(Alike(Sort.Number, place, 3)),
            () => Equation(DataSort(), place),
            () => Aggregate(Pick("all", "any"), Sort.Truth, place),
            () => Membership(DataSort(), place),
            () =>
                OneOf<Form>(
                    () => new Form.Call("is_integer", Of(Sort.Number, place)),
                    () => new Form.Call("divides", Alike(Pick(Sort.Number, Sort.Ring), place, 2)),
                    () => new Form.Call("congruent", Alike(Pick(Sort.Number, Sort.Ring), place, 3))
                )
        );

    private Form.Chain Chain(Form[] sides) =>
        new(new(Pick(Comparisons), sides[..2]), new(Pick(Comparisons), sides[1..]));

    // Unrelated sides would hardly ever be equal.
    private Form.Operation Equation(Sort sort, Place place)
    {
        var left = Of(sort, place);
        return new(
            Pick("==", "!="),
            left,
            OneIn(3) ? left : Of(sort == Sort.Ring ? Pick(sort, Sort.Number) : sort, place)
        );
    }

    private Form.Call Membership(Sort item, Place place) => new("contains", Of(item.List, place), Beside(item, place));

    private Form Ring(Place place) =>
        OneIn(10)
            ? PowerMod([Of(Sort.Ring, place), Beside(Sort.Ring, place)], place)
            : OneOf<Form>(
                () => new Form.Operation(OneIn(20) ? "/" : Pick("+", "-", "*", "mod"), Alike(Sort.Ring, place, 2)),
                () =>
                    OneIn(3)
                        ? ExactQuotient(Alike(Sort.Ring, place, 2))
                        : new Form.Operation(Pick("+", "*"), Alike(Sort.Ring, place, 2)),
                () =>
                    OneIn(2)
                        ? new Form.Operation("^", Of(Sort.Ring, place), Exponent(place))
                        : new Form.Operation("neg", Of(Sort.Ring, place)),
                () =>
                    OneIn(2)
                        ? Aggregate(Pick("sum", "product"), Sort.Ring, place)
                        : new Form.Call("conjugate", Beside(Sort.Ring, place))
            );

    private static Form.Operation ExactQuotient(Form[] factors) =>
        new("/", new Form.Operation("*", factors), factors[1]);

    private Form List(Sort item, Place place) =>
        OneOf(
            () => Simplest(item.List, place),
            () => Aggregate(IsData(item) && OneIn(3) ? "set" : "list", item, place),
            () => new Form.Call("concat", Alike(item.List, place, 1 + random.Below(3))),
            () =>
                IsData(item)
                    ? new Form.Call(Pick("set", "sort"), Of(item.List, place))
                    : Aggregate("list", item, place),
            () =>
                item switch
                {
                    ("number", _, _) => new Form.Operation(
                        "..",
                        new Form.Operation("/", Residue(place, 9), Integer(-2)),
                        new Form.Operation("/", Residue(place, 20), Integer(3))
                    ),
                    ("tuple", var key, ("list", var member, _)) when IsData(key) => new Form.Call(
                        "grouped",
                        Of(key.And(member).List, place)
                    ),
                    _ => new Form.Call("first_of_each", Of(DataSort().And(item).List, place)),
                }
        );
}
