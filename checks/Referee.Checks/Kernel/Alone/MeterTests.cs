using Referee.Kernel;
using static Referee.Checks.Support.Formulas;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Small certificates that would take for ever, or all the stack, if their work were not counted.</summary>
public static class MeterTests
{
    private const long Ticks = 100_000;
    private const string TooLong = "takes too long";
    private const string Sums = "let x = 1 + 1: let y = x + x + x + x: let z = y + y + y + y: z*z*z*z";

    private static readonly (string Name, string Steps)[] Hostile =
    [
        ("a search for the ring that doubles", $"rule square, {Doubling(40)}"),
        ("a monomial of vast degree", "combine ((((x@1^500)^500)^500)^500,)"),
        ("a product of long numbers", "combine ((x@1 + 7^100/11^100)^150,)"),
    ];

    public static Test Tests =>
        Group(
            "Kernel/Meter",
            [
                .. Hostile.Select(hostile => Case($"stops {hostile.Name}", () => Stops(hostile.Steps))),
                Case("stops an evaluation on long numbers", StopsLongNumbers),
                Case("stops a call that never ends", StopsEndlessCall),
                Case("an inner limit does not lift an outer one", () =>
                    AssertRejected(TooLong, () => Meter.Within(10, () => Meter.Within(Ticks, () => Parse(Sums))))
                ),
                Case("a limit ends with its work", () =>
                {
                    AssertRejected(TooLong, () => Meter.Within(10, () => Parse(Sums)));
                    Assert.Equal(Sums, $"{Parse(Sums)}");
                }),
                Case("a shared part counts each time", () =>
                    AssertRejected("an expression is too large", () =>
                        Enumerable.Range(0, 21).Aggregate((Expr)1, (e, _) => Expr.Of("+", e, e)).ToString()
                    )
                ),
                Case("normal forms spend their own work", SpendsWork),
                Case("a product of too many terms is not formed", () =>
                {
                    Polynomial p = new(Enumerable.Range(1, 448).Select(atom => ($"{(char)atom}", (Fraction)1)));
                    AssertRejected("a polynomial is too large", () => _ = p * p);
                }),
            ]
        );

    private static Expr Parse(string text) => Notation.Expressions(text).Single();

    private static void Stops(string steps)
    {
        var fields = $"format: 1, kind: proof, claim: claim`assert false`, uses: [], steps: steps`{steps}`";
        AssertRejected(TooLong, () => Meter.Within(Ticks, () => Certificates.Verify(fields)));
    }

    private static void StopsLongNumbers()
    {
        var sum = Parse("let x = 3^9000: all(i in 1..20: x/(x + i) < 1)");
        AssertRejected(TooLong, () => Meter.Within(Ticks, () => new Evaluator(_ => null).Holds(sum)));
    }

    private static void StopsEndlessCall()
    {
        const string Fields = "format: 1, kind: evaluation, facts: [], claim: claim`assert (f -> f(f))(g -> g(g))`";
        AssertRejected("evaluation: ", () => Certificates.Verify(Fields));
    }

    // The work left steers the prover, so a change in it changes which proofs are found.
    private static void SpendsWork()
    {
        var forms = new NormalForms(work: 1_000);
        forms.Of(Parse("(x + y + word(x, y, x))*(x - y)"));
        Assert.Equal(954, forms.WorkLeft);
        forms.Spend(forms.WorkLeft);
        AssertRejected("the proof is too long", () => forms.Spend(1));
    }

    // Each function calls the one before twice; its text grows only by a constant, as it is passed on as an argument.
    private static string Doubling(int levels) =>
        $"let h = f -> x -> f(x) + f(1): {string.Concat(Enumerable.Repeat("h(", levels))}y -> y{new string(')', levels)}(1)";
}
