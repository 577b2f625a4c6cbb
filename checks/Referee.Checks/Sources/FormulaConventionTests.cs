using Referee.Foundation;

namespace Referee.Checks.Sources;

/// <summary>Brackets, scripts and letters that have a second meaning in number theory or combinatorics.</summary>
public static class FormulaConventionTests
{
    private const string Values = "let n = 12, k = 8, p = 7, T = 3, phi = 2";

    private static readonly (string Latex, string Value)[] Readings =
    [
        (@"2^\frac{n}{4} + 2^\binom32 k", "72"),
        (@"3\left(\frac{n + 2}{2}\right) + \left(\frac{1}{p}\right) p", "22"),
        (@"\left(\frac{n}{k}\right)^2 + \left(\frac{p - 1}{p}\right)", "87/28"),
        (@"\left(\frac{n}{3}\right)! + (n/p)", "180/7"),
        (@"\frac12 [n(n + 1)] + [2k]^2 + [\lfloor n/5 \rfloor + 1]", "337"),
        (@"\frac{n}{(n, k)}", "3"),
        (@"T(n - 1) + k(2)^2", "65"),
        (@"2^{(k - 5)}", "8"),
        (@"\binom{-1}{3} + \binom{n - k}{2}", "5"),
    ];

    private static readonly (string Latex, string Cause)[] Refusals =
    [
        (@"1 + \left(\frac{-3}{p}\right)", "Legendre symbol"),
        (@"\left({k \over 3}\right)", "Legendre symbol"),
        (@"\Bigl(\frac{k}{p}\Bigr)^2", "Legendre symbol"),
        (@"\left(\frac{k}{p_1}\right)^n", "Legendre symbol"),
        (@"(2/p)", "Legendre symbol"),
        (@"[(n + 1)/2]", "an integer or a fractional part"),
        (@"\left[\frac{n}{5}\right]^2", "an integer or a fractional part"),
        (@"[n^2/4 + 1]", "an integer or a fractional part"),
        (@"[\sqrt n]", "an integer or a fractional part"),
        (@"[k]!", "an integer or a fractional part"),
        (@"\{nk\}", "def curly_brackets(x)"),
        (@"(n, k) + 1", "greatest common divisor"),
        (@"[n, k]", "least common multiple"),
        (@"\left(\!\binom{n}{k}\!\right)", "multisets"),
        (@"n^{(k)}", "a rising power"),
        (@"2T(n)", "'T' is no function here"),
        (@"T(n) = T(n - 1) + n", "'T' is no function here"),
        (@"y \equiv k + 1 \ (4)", "a factor or a modulus"),
        (@"\max(n, 1,000)", "leading 0"),
        (@"0{,}500", "leading 0"),
        (@"\sqrt 16", "only the first of these digits"),
        (@"\phi + \varphi", "would both be 'phi'"),
        (@"n - \rho", "'let rho = rho'"),
    ];

    private static readonly (string Latex, string Definition, string Text)[] Settled =
    [
        (@"\left(\frac{-3}{p}\right)", "bracketed_fraction(a, p) = legendre(a, p)", "bracketed_fraction(-3, p)"),
        (@"[n/5] [n + 1]", "square_brackets(x) = floor(x)", "square_brackets(n/5)*(n + 1)"),
        (@"\{n/5\}", "curly_brackets(x) = x - floor(x)", "curly_brackets(n/5)"),
        (@"2(n, k)", "round_pair(a, b) = gcd(a, b)", "2*round_pair(n, k)"),
        (@"[n, k]", "square_pair(a, b) = lcm(a, b)", "square_pair(n, k)"),
        (@"\binom{k - n}{2}", "binomial_coefficient(n, k) = binomial(max(n, 0), k)", "binomial_coefficient(k - n, 2)"),
    ];

    public static Test Tests =>
        Group(
            "Sources/Formulas/Conventions",
            [
                .. Readings.Select(row =>
                    Case($"reads {row.Latex}", () => Assert.Equal(row.Value, FormulaMeaning.ValueOf(row.Latex, Values)))
                ),
                .. Refusals.Select(row =>
                    Case($"refuses {row.Latex}", () => FormulaMeaning.AssertRefused(row.Latex, Values, row.Cause))
                ),
                .. Settled.Select(row =>
                    Case($"a definition settles {row.Latex}", () =>
                        Assert.Equal(row.Text, FormulaMeaning.Read(row.Latex, Values, $"def {row.Definition}"))
                    )
                ),
                Case("a difference that turns negative in a binomial coefficient is an error", () =>
                    Assert.Contains(
                        "negative top",
                        Assert.ThrowsAny<Exception>(() => FormulaMeaning.ValueOf(@"\binom{k - n}{2}", Values)).Message
                    )
                ),
                Case("a reading that doubles at each level is cut off", () =>
                {
                    var latex = Enumerable.Range(0, 20).Aggregate("n", (top, _) => $@"\binom{{{top} - 1}}{{2}}");
                    FormulaMeaning.AssertRefused(
                        latex,
                        Values,
                        $"limit of {Limits.FormulaReadingCharacters:N0} characters"
                    );
                }),
            ]
        );
}
