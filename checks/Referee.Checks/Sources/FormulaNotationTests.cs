using Referee.Foundation;

namespace Referee.Checks.Sources;

public static class FormulaNotationTests
{
    private const string Claim = """
        def f(x) = x + 1
        def W(t, x) = t*x
        def g(x) = x
        def E = 5
        claim c
          let a = 1, b = 2, c = 3, d = 4, n = 5, x = 6, t = 2, D = 7, g = 1, ab = 1, deg = 6, i = [1, 2], M = [[1]]
          let n_t = 1, n_t_star = 1, t_star = 1, t' = 1, alpha = 1, β = 2, x1 = 1, x_bar = 1, i_j = 0, d_min = 1
          assert formula("eq") == 0
        """;

    private const string NoCase = "undefined(\"no case of the formula applies\")";

    private static readonly (string Latex, string Text)[] Readings =
    [
        (@"y = 2c + cd - D(D+1).", "2*c + c*d - D*(D + 1)"),
        (@"(a)(b) \cdot c \times E", "a*b*c*E"),
        (@"\frac{1}{2}D + \dfrac a{b+c} - \tfrac12 + {a+b \over 2c}", "1/2*D + a/(b + c) - 1/2 + (a + b)/(2*c)"),
        (@"\left[ a + \bigl\{ b - \Big( c - d \Big) \bigr\} \right]^2\,;", "(a + (b - (c - d)))^2"),
        (@"-x^2 + (-1)^{n+1} 2^n", "-x^2 + (-1)^(n + 1)*2^n"),
        (
            @"n_t^2 + n_{t^*} + t^{\ast} + t' + t^\prime + x_1 + \bar{x} + d_{\min}",
            "n_t^2 + n_t_star + t_star + t' + t' + x1 + x_bar + d_min"
        ),
        (@"\alpha\beta + 2deg + 1\,000 + 0.5", "alpha*β + 2*deg + 1000 + 0.5"),
        (@"i_{t+1} + f_t + f(x)^2 + W_t(x) + M_{a,b}", "i[t + 1] + f(t) + f(x)^2 + W(t, x) + M[a][b]"),
        (
            @"\left\lfloor n/2 \right\rfloor \lceil x \rceil + ||a| - |b|| + \left| c \right|",
            "floor(n/2)*ceil(x) + abs(abs(a) - abs(b)) + abs(c)"
        ),
        (@"\binom{n}{2} + {n \choose t} + 2n!", "binomial(n, 2) + binomial(n, t) + 2*factorial(n)"),
        (@"\gcd(a, b) \min\{a, b\} \operatorname{lcm}(c, d)", "gcd(a, b)*min(a, b)*lcm(c, d)"),
        (@"(a + b) \bmod n", "(a + b) mod n"),
        (@"y \equiv a + b \pmod{2n}", "(a + b) mod (2*n)"),
        (@"y \equiv a", "a"),
        (@"y \le \lfloor \sqrt{n} \rfloor", "isqrt(floor(n))"),
        (@"i_j + \sum_{j=0}^n i_j (i_j + 1)", "i_j + sum(j in 0..n: i[j]*(i[j] + 1))"),
        (
            @"\sum\limits_{0 < j \le n} (j + 1) - \prod_{k \mid n} k",
            "sum(j in floor(0) + 1..n: j + 1) - product(k in divisors(n): k)"
        ),
        (@"\max_{k \in i} 2k", "max(k in i: 2*k)"),
        (@"\begin{aligned} y &= \int z \\ &= a \\[2pt] &\quad + b \end{aligned}", "a + b"),
        (@"y = a, \qquad n \ge 1.", $"if n >= 1 then a else {NoCase}"),
        (
            @"y = \begin{cases} a, & \text{if $n$ is odd and } 1 \le t < n \\ b & n \not\equiv 1 \ ({\rm mod}~3) \\ -c & \text{otherwise.} \end{cases}",
            "if n mod 2 == 1 and 1 <= t < n then a else if (n - 1) mod 3 != 0 then b else -c"
        ),
        (
            @"\left\{ \begin{array}{ll} a & \mbox{for even } n \\[1mm] b & 3 \nmid n \text{ or } n = 3 \\ \end{array} \right.",
            $"if n mod 2 == 0 then a else if not divides(3, n) or n == 3 then b else {NoCase}"
        ),
    ];

    private static readonly (string Latex, int Column, string Cause)[] Refusals =
    [
        ("a/cd", 4, "belongs to the divisor"),
        ("1/2x", 4, "belongs to the divisor"),
        ("a/b/c", 4, "belongs to the divisor"),
        ("g(x)", 1, "both a variable and a function"),
        ("2ab", 2, "also the product a*b"),
        (@"\sum_{j=1}^n j + 1", 1, "where this '\\sum' ends"),
        (@"\prod_{j=1}^n j c", 1, "where this '\\prod' ends"),
        (@"\sum_{j \ne t} j", 1, "the range of this"),
        (@"a \pm b", 3, "two values"),
        (@"1 + \cdots + n", 5, "the dots"),
        (@"a + b \bmod n", 7, "how far 'mod' reaches"),
        (@"2\frac12", 2, "mixed number"),
        (@"\frac{a}{b}^2", 12, "the fraction or to a part"),
        ("[n/2]", 1, "an integer or a fractional part"),
        ("x^23", 3, "only the first of these digits"),
        ("n!!", 3, "what this '!' applies to"),
        ("f^2(x)", 3, "an iterate"),
        ("M_{tn}", 3, "several indices"),
        ("{a+b}c", 1, "braces are not printed"),
        ("|a|b|c|", 5, "paired in two ways"),
        (@"x = 1, \quad n = 2", 16, "more than one equation"),
        (@"x = 1 \text{ where } n = 2", 14, "joins several statements"),
        (@"a \le x \le b", 9, "no one right-hand side"),
        ("2N", 2, "unknown variable 'N'; bind it with"),
        (@"\Gamma", 1, "unknown variable 'Gamma'"),
        ("n_d", 1, "(the variables here are"),
        ("2f", 2, "is a function"),
        ("(a + b]", 7, "closes nothing"),
        ("a +", 3, "something is missing"),
        (@"\log n", 1, "cannot be read here"),
    ];

    public static Test Tests =>
        Group(
            "Sources/Formulas/Notation",
            Group(
                "reads",
                Readings.Select((row, i) => Case($"{i}: {row.Text}", () => Assert.Equal(row.Text, Read(row.Latex))))
            ),
            Group("refuses", Refusals.Select(row => Case(row.Latex, () =>
                    {
                        var message = Refusal(row.Latex);
                        Assert.StartsWith($"paper.tex:3:{row.Column}: error: ", message);
                        Assert.Contains(row.Cause, message);
                        Assert.EndsWith("a.claims:9:10: note: formula(\"eq\") is read here", message);
                    }))),
            Case("nesting and length are limited", () =>
            {
                Assert.Equal("a", Read(Nested("(", ")", Limits.FormulaNesting - 1)));
                Assert.Contains("limit of 50 levels", Refusal(Nested("(", ")", Limits.FormulaNesting)));
                foreach (var (open, close) in new[] { ("[", "]"), ("|", "|"), (@"\sum_{j=1}^2 ", "") })
                    Assert.Contains("limit of 50 levels", Refusal(Nested(open, close, 500)));
                Assert.Contains("limit of 10,000 tokens", Refusal(Nested("a+", "", Limits.FormulaTokens)));
            }),
            Case("a definition that hides a word does not change what a symbol means", () =>
                Assert.Contains("hides", Refusal(@"\lfloor n \rfloor", $"{Claim}\ndef floor(x) = 0"))
            )
        );

    private static string Read(string latex) => FormulaPaper.Load(latex, Claim).Claims[0].Formulas.Single().Text;

    private static string Refusal(string latex, string claims = Claim) =>
        Assert.Throws<InputException>(() => FormulaPaper.Load(latex, claims)).Message;

    private static string Nested(string open, string close, int depth) =>
        $"{string.Concat(Enumerable.Repeat(open, depth))}a{string.Concat(Enumerable.Repeat(close, depth))}";
}
