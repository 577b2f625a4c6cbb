using Referee.Foundation;
using Referee.Language;
using static Referee.Checks.Language.ErrorMessageTests;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>Text that would exhaust the stack, the memory or the patience is refused with the limit that it passed.</summary>
public static class LimitTests
{
    private const int Far = 20_000;

    public static Test Tests =>
        Group(
            "Language/Limit",
            Case("nesting is allowed up to the limit", () =>
            {
                Assert.Equal(1, Run(Nested("(", ")", Limits.Nesting - 1)).Value.Small);
                Assert.Contains("nested deeper than the limit of 200", ErrorOf(Nested("(", ")", Limits.Nesting)));
            }),
            Case("every kind of deep nesting is refused", () =>
                Assert.All(
                    ["(", "[", "-", "not ", "abs(", "2^", "x -> ", "if true then ", "let x = 1: ", "true implies "],
                    opening => Assert.Contains("nested deeper than the limit", ErrorOf(Nested(opening, "", Far)))
                )
            ),
            Case("a chain is allowed up to the limit", () =>
            {
                Check($"{Nested("1 + ", "", Limits.ExpressionHeight - 1)}{Separator}{Limits.ExpressionHeight}");
                Assert.All([" + 1", " * 1", " < 1", " and true", "[0]"], link =>
                    Assert.Contains("deeper than the limit of 1,000", ErrorOf(Nested("", link, Far)))
                );
            }),
            Case("definitions that double are refused", () =>
                Assert.Contains(
                    "more than the limit of",
                    FileError(
                        "def f0(x) = x "
                            + string.Concat(
                                Enumerable.Range(0, 60).Select(i => $"def f{i + 1}(x) = f{i}(x) + f{i}(x) ")
                            )
                    )
                )
            ),
            Case("a long chain of definitions is refused", () =>
                Assert.Contains(
                    "deeper than the limit",
                    FileError(
                        string.Concat(Enumerable.Range(0, 3_000).Select(i => $"def c{i} = c{i + 1} ")) + "def c3000 = 1"
                    )
                )
            ),
            Case("values that double are refused", () =>
            {
                Assert.Contains("more than the limit of 200 parts", ErrorOf(Doubled("(x, x)", "x")));
                Assert.All(
                    ["x == x", "contains(x, x[0])", "length(set(x))", "length(concat(x, x)) + length(sort(x))"],
                    use => Assert.Throws<BudgetExceededException>(() => Run(Doubled("[x, x]", use), budget: 100_000))
                );
                Assert.Contains("units of work ran out", ErrorOf(Doubled("[x, x]", "x")));
            }),
            Case("long literals and claims are refused", () =>
            {
                Assert.Contains("limit of 10,000 digits", ErrorOf(new('9', Limits.LiteralDigits + 1)));
                Assert.Contains(
                    "limit of 500 clauses",
                    FileError("claim a" + string.Concat(Enumerable.Repeat(" assert true", Limits.Clauses + 1)))
                );
            }),
            Case("a text of too many tokens is refused before it is parsed", () =>
                Assert.Contains("words, numbers and signs", FileError(new string(')', Limits.ClaimsFileTokens + 1)))
            ),
            Case("a chain of imports is refused", () =>
            {
                using var scratch = new Scratch();
                for (var i = 0; i <= Limits.ImportDepth + 1; i++)
                    scratch.Write($"{i}.claims", $"import \"{i + 1}.claims\"");
                var error = Assert.Throws<InputException>(() => Specification.Load([scratch.PathOf("0.claims")]));
                Assert.Contains("imports are nested deeper than the limit", error.Message);
            }),
            Table(
                "huge values are refused before they are built",
                """
                9^9^9^9  # error: larger than the limit of 1,048,576 bits
                (1/2)^(10^30)  # error: larger than the limit
                (1 + rho)^(10^30)  # error: larger than the limit
                fold(1..100, 2, (x, k) -> x * x)  # error: limit
                factorial(10^9)  # error: limit
                1..10^9  # error: longer than the limit of 10,000,000 items
                vertices(EJ(10^15, 1))  # error: longer than the limit
                residues(10^6 * rho)  # error: longer than the limit
                diameter(Circulant(10^30, [1]))  # error: too large to search
                automorphism_count(EJ(10^15, 1))  # error: past the limit of 5,000,000 vertices
                Graph(10^30, v -> [])  # error: limit
                group(10^9, [x -> x])  # error: limit
                let f = fold(1..10^5, x -> x, (g, k) -> x -> g(x)): f(0)  # error: deeper than the limit of 2,000
                """
            ),
            Table(
                "huge powers with small values are not",
                """
                ((-1)^(10^30 + 1), 0^(10^30), rho^(6*10^30 + 1))  # (-1, 0, rho)
                3^(10^30) mod 7  # 4
                """
            )
        );

    private static string Nested(string opening, string closing, int depth) =>
        $"{string.Concat(Enumerable.Repeat(opening, depth))}1{string.Concat(Enumerable.Repeat(closing, depth))}";

    private static string Doubled(string pair, string use) =>
        $"let x = 1{string.Concat(Enumerable.Repeat($", x = {pair}", 60))}: {use}";
}
