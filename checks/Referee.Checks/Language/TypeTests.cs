using Referee.Audit;
using Referee.Audit.Results;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Language.Words;
using static Referee.Checks.Language.ErrorMessageTests;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>A term's type is true of its value, and nothing can be cast through an empty list.</summary>
public static class TypeTests
{
    private const int Expressions = 6_000;

    private static readonly string[] Leaves = "[] [] [] 2 rho true a a b".Split(' ');

    // Each ? is an operand. Nothing makes them fit, so most expressions are ill typed.
    private static readonly string[] Shapes =
    [
        "(? + ?)",
        "(? mod ?)",
        "(? == ?)",
        "(? iff ?)",
        "[?]",
        "[?, ?]",
        "(?, ?)",
        "(?)[0]",
        "(if false then ? else ?)",
        "(let a = ?: ?)",
        "(let (a, b) = ?: ?)",
        "(a -> ?)",
        "(let b = ?: b(?))",
        "sum(a in ?: ?)",
        "product(a in ?: ?)",
        "max(a in ?: ?)",
        "all((a, b) in ?: ?)",
        "list(a in ?: ?)",
        "concat(?, ?)",
        "contains(?, ?)",
        "gcd(?)",
        "grouped(?)",
        "fold(?, ?, (a, b) -> ?)",
        "fold([1, 2], ?, (a, b) -> ?)",
    ];

    private static readonly Vocabulary Added = Vocabulary.Standard.With(
        new Word("cast(x: T) -> U", "", (_, a) => a[0]),
        new Word("at_one(f: (T) -> U) -> U", "", (e, a) => a[0].As<Closure>().Invoke(e, 1)),
        new Word("first_at_rho(fs: [(eisenstein) -> number]) -> number", "", (_, _) => 0),
        new Word("flip(xs: [number]) -> number", "", (_, _) => 0),
        new Word("flip(xs: [truth]) -> truth", "", (_, _) => true)
    );

    public static Test Tests =>
        Group(
            "Language/Type",
            [
                Types(
                    "an empty list has the empty type until its place asks for another",
                    """
                    []  # [nothing]
                    list(x in []: x)  # [nothing]
                    [[], [1]]  # [[number]]
                    if true then ([], 1) else ([true], rho)  # ([truth], eisenstein)
                    let e = []: (concat(e, [1]), concat(e, [true]))  # ([number], [truth])
                    grouped([])  # [(nothing, [nothing])]
                    """
                ),
                Types(
                    "an aggregate over an empty list has the type of its value",
                    """
                    (sum(k in []: k), product(k in []: -k), sum(f in []: f(1)), sum(k in []: k[0]))  # (number, number, number, number)
                    (sum(k in []: k*rho), product(k in []: gcd(k, k)), gcd([]))  # (eisenstein, number, number)
                    (all(p in []: p), any((u, v) in []: u < v), count(G in []: connected(G)))  # (truth, truth, number)
                    """
                ),
                Types(
                    "a fold has the least type that its function keeps",
                    """
                    fold([], true, (p, q) -> p and q)  # truth
                    fold([], [], (xs, x) -> concat(xs, [x]))  # [nothing]
                    fold(1..3, [], (xs, x) -> concat(xs, [x + sum(y in xs: y)]))  # [number]
                    fold(1..3, 1, (z, k) -> z*rho)  # eisenstein
                    fold(1..3, rho, (z, k) -> k)  # eisenstein
                    fold(1..3, ([], []), (p, k) -> ([rho], list(z in p[0]: z + 1)))  # ([eisenstein], [eisenstein])
                    fold(1..2, [], (zs, k) -> list(f in [y -> rho, y -> sum(z in zs: z)]: f(k)))  # [eisenstein]
                    """
                ),
                Table(
                    "nothing is cast through an empty list",
                    """
                    not product(k in []: k)  # error: 'not' needs a truth value, but this is a number
                    product(k in []: k) iff true  # error: 'iff' needs a truth value, but this is a number
                    sum(k in []: k) == false  # error: the sides of '==' must have one type
                    order(sum(k in []: gcd(k)))  # error: argument 1 is a number
                    let f = sum(k in []: k): f(1)  # error: 'f' is a number, not a function
                    let (u, v) = product(k in []: k): u  # error: but the value is a number
                    fold([], sum(k in []: k), (p, q) -> p and q)  # error: 'and' needs a truth value
                    [][0] and true  # error: a list of 0 items has no index 0
                    """
                ),
                Table(
                    "a number from an empty list is promoted like any other",
                    """
                    [7 + product(k in []: k), rho][0] mod 3  # -1
                    (if true then 8 + sum(k in []: k) else rho) mod 3  # -1
                    concat([8 + sum(k in []: k)], [rho])[0] mod 3  # -1
                    fold([], 8, (z, k) -> z*rho) mod 3  # -1
                    """
                ),
                Table(
                    "a function value is never converted",
                    """
                    length([x -> x, x -> rho])  # error: expected a function (number) -> eisenstein, but this is a function (number) -> number
                    let f = (u, v) -> u mod v: fold([rho], 5, f)  # error: expected a function (number, eisenstein) -> number
                    let p = (x -> x, 1): (if true then p else (x -> rho, 1))[1]  # error: expected a tuple
                    length([x -> [], x -> [x]])  # 2
                    """
                ),
                Case("a false claim is not proved through an empty sum", () =>
                    Assert.Equal([Verdict.Refuted], Verdicts("claim c assert [8 + sum(k in []: k), rho][0] mod 3 == 2"))
                ),
                Case("a claim over an empty list of tuples is checked", () =>
                    Assert.Equal(
                        [Verdict.Proved],
                        Verdicts("claim c forall n in 1..3 assert all((u, v) in []: u < v + n)")
                    )
                ),
                Case("a definition alone is refused only for what no argument mends", () =>
                {
                    Assert.Contains("argument 1 is a number", FileError("def f(x) = length(x + 1)"));
                    Assert.Contains("'not' needs a truth value", FileError("def f(xs) = not sum(x in xs: x)"));
                    Specification.Parse("def f(z) = [x -> z + 1, x -> rho] def g(p) = p[0] and p[1][2] < 3");
                    Specification.Parse("def f(xs) = not flip(xs)", vocabulary: Added);
                }),
                Case("an added word cannot cast", () =>
                {
                    Assert.Contains("no argument tells the type U", AddedError("cast(1)"));
                    Assert.Contains("'not' needs a truth value", AddedError("not flip([])"));
                    Assert.Contains("'not' needs a truth value", AddedError("not at_one(x -> x)"));
                    Assert.Contains("expected a list [(eisenstein) -> number]", AddedError("first_at_rho([x -> x])"));
                }),
                Case("whatever is accepted of random text has true types", AcceptsOnlyTrueTypes),
            ]
        );

    private static Test Types(string name, string lines) => Case(name, () => Assert.All(lines.Split('\n'), HasType));

    private static void HasType(string line)
    {
        var parts = line.Split(Separator);
        var term = Specification.ParseExpression(parts[0]).Term;
        Assert.Equal(parts[1], $"{term.Type}");
        Assert.Null(TermTypes.FirstIllTyped(term));
        Assert.True(TermTypes.Holds(term.Type, Run(parts[0]).Value));
    }

    private static IEnumerable<Verdict> Verdicts(string text) =>
        Auditor.Run(Specification.Parse(text), new() { Samples = 0 }).Claims.Select(claim => claim.Verdict);

    private static string AddedError(string text) =>
        Assert.Throws<InputException>(() => Specification.ParseExpression(text, vocabulary: Added)).Message;

    private static void AcceptsOnlyTrueTypes()
    {
        var random = new SeededRandom(1);
        List<string> accepted = [];
        for (var i = 0; i < Expressions; i++)
        {
            var body = string.Concat(Shapes[random.Below(Shapes.Length)].Select(c => c == '?' ? Operand() : $"{c}"));
            var text = $"let a = [], b = [rho]: {body}";
            if (Checked(text) is not { } term)
                continue;
            if (body.Length < 60)
                accepted.Add(body);
            Assert.True(TermTypes.FirstIllTyped(term) is null, text);
            Assert.True(ValueOf(text) is not { } value || TermTypes.Holds(term.Type, value), text);
            // What is right at one use must be right alone.
            Specification.Parse($"def f(a, b) = {body}");
        }
        Assert.InRange(accepted.Count, Expressions / 20, Expressions / 2);

        string Operand() =>
            accepted.Count > 0 && random.Below(2) == 0
                ? accepted[random.Below(accepted.Count)]
                : Leaves[random.Below(Leaves.Length)];
    }

    private static Term Checked(string text)
    {
        try
        {
            return Specification.ParseExpression(text).Term;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Value? ValueOf(string text)
    {
        try
        {
            return Run(text).Value;
        }
        catch (UndefinedException)
        {
            return null;
        }
    }
}
