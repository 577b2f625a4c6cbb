using Referee.Foundation;
using Referee.Language.Evaluating;

namespace Referee.Checks.Sources;

public static class FormulaConditionTests
{
    private const string Values = "let n = 0, m = 0, k = 3, a = 2, S = [2, 9]";

    // Each condition, and the same in the claim language.
    private static readonly (string Latex, string Meaning)[] Readings =
    [
        (@"0 \le m, n \le 3", "0 <= m <= 3 and 0 <= n <= 3"),
        (@"5 \ge m, k, n > 1", "5 >= m > 1 and 5 >= n > 1"),
        (@"-k \le m, n \le k", "abs(m) <= 3 and abs(n) <= 3"),
        (@"1 \le |m|, |n| < 3", "1 <= abs(m) < 3 and 1 <= abs(n) < 3"),
        (@"0 \le m, \quad n \le 3", "0 <= m and n <= 3"),
        (@"1 \le m \le k, k + 1 \le n \le 9", "1 <= m <= 3 and 4 <= n <= 9"),
        (@"m \ge 3, n \ge 2", "m >= 3 and n >= 2"),
        (@"n \ge 2m + 1, m \ge 2", "n > 2*m and m >= 2"),
        (@"3 \le n, m \le n", "3 <= n and m <= n"),
        (@"n \ge 3 \quad -1 \le m", "n >= 3 and m >= -1"),
        (@"m, n \ge 3", "m >= 3 and n >= 3"),
        (@"k \ge 1, m, n > 4", "m > 4 and n > 4"),
        (@"1 \le m \ne n \le 4", "1 <= m <= 4 and 1 <= n <= 4 and m != n"),
        (@"n = 2, 9, 11", "n == 2 or n == 9 or n == 11"),
        (@"n = 2, 9, \text{ or } 11", "n == 2 or n == 9 or n == 11"),
        (@"n = 2, n = 9 \text{ or } n = 11", "n == 2 or n == 9 or n == 11"),
        (@"n = 3, 4, m \ge 2", "(n == 3 or n == 4) and m >= 2"),
        (@"n = k, k + 1 \text{ and } m > 0", "(n == 3 or n == 4) and m > 0"),
        (@"n \ne 3, 5", "n != 3 and n != 5"),
        (@"n = 2k \pm 1", "n == 5 or n == 7"),
        (@"n = 1, 2, \ldots, m", "1 <= n <= m"),
        (@"n = 1, 3, ..., 2k + 1", "1 <= n <= 7 and n mod 2 == 1"),
        (@"n = k, k + 1, \dots", "n >= 3"),
        (@"n \equiv 1, 2 \pmod 5", "n mod 5 == 1 or n mod 5 == 2"),
        (@"n \equiv 1 \text{ or } 2 \ (\mathrm{mod}\ 5), m > 0", "(n mod 5 == 1 or n mod 5 == 2) and m > 0"),
        (@"n \not\equiv 0, \pm 2 \pmod{7}", "not contains([0, 2, 5], n mod 7)"),
        (@"n \equiv 1 \pmod 4 \text{ or } 3 \pmod 8", "n mod 4 == 1 or n mod 8 == 3"),
        (@"n \equiv 1 \ (\text{mod } 4) \text{ and } m > 0", "n mod 4 == 1 and m > 0"),
        (@"n \equiv 1, \ldots, 3 \pmod 7", "1 <= n mod 7 <= 3"),
        (@"m \equiv n \equiv 1 \pmod 4", "m mod 4 == 1 and n mod 4 == 1"),
        (@"m, n \equiv \pm 1 \pmod 5", "m^2 mod 5 == 1 and n^2 mod 5 == 1"),
        (@"m \equiv 1, n \equiv 2 \pmod 3", "m mod 3 == 1 and n mod 3 == 2"),
        (@"(m, n) \equiv (1, 2) \pmod 3", "m mod 3 == 1 and n mod 3 == 2"),
        (@"n = 1 \bmod 4", "n mod 4 == 1"),
        (@"n \ne 1 \pmod 4", "n mod 4 != 1"),
        (@"n \equiv_4 1, 2", "n mod 4 == 1 or n mod 4 == 2"),
        (@"n \equiv 1 \; (4)", "n mod 4 == 1"),
        (@"m = n \bmod 4", "m == n mod 4"),
        (@"n \bmod 4 \in \{1, 2\}", "n mod 4 == 1 or n mod 4 == 2"),
        (@"n \in \{1, 2\} \pmod 4", "n mod 4 == 1 or n mod 4 == 2"),
        (@"n \notin \{\pm 1, k\}", "abs(n) != 1 and n != 3"),
        (@"n \in \{2, \ldots, 6\} \setminus \{k\}", "2 <= n <= 6 and n != 3"),
        (@"n \in S \cup [k]", "n == 9 or 1 <= n <= 3"),
        (@"n \not\in [a, 7]", "n < 2 or n > 7"),
        (@"n/2 \in \mathbb{Z}", "n mod 2 == 0"),
        (@"n \in \mathbb{Z}_{\ge 0}, m \in \mathbb N^+", "n >= 0 and m > 0"),
        (@"n \in \{j^2 : 1 \le j \le k\}", "n == 1 or n == 4 or n == 9"),
        (@"(m, n) \in \{(3, 3), (3, 4)\}", "m == 3 and 3 <= n <= 4"),
        (@"(m, n) \ne (3, 4)", "m != 3 or n != 4"),
        (@"(m, n) = 1", "gcd(m, n) == 1"),
        (@"m \perp n", "gcd(m, n) == 1"),
        (@"3 \not| n", "n mod 3 != 0"),
        (@"2, 3 \nmid n", "gcd(n, 6) == 1"),
        (@"k | m, n", "m mod 3 == 0 and n mod 3 == 0"),
        (@"n > 0, 2^a \| n", "n > 0 and n mod 8 == 4"),
        (@"n \text{ prime}", "is_prime(n)"),
        (@"n \text{ a prime}", "is_prime(n)"),
        (@"\text{if $n$ is not an odd prime}", "n == 2 or not is_prime(n)"),
        (@"\text{if a is even and n is odd}", "n mod 2 == 1"),
        (@"\text{for all primes } n \ge 5", "is_prime(n) and n >= 5"),
        (@"n \ge 3 \text{ odd}", "n >= 3 and n mod 2 == 1"),
        (@"n \text{ is odd and at least } 5", "n >= 5 and n mod 2 == 1"),
        (@"\text{both $m$ and $n$ are odd}", "m*n mod 2 == 1"),
        (@"\text{either $m$ or $n$ is even}", "m*n mod 2 == 0"),
        (@"m, n \text{ distinct primes}", "m != n and is_prime(m) and is_prime(n)"),
        (@"m \text{ and } n \text{ are relatively prime}", "gcd(m, n) == 1"),
        (@"n \text{ is not divisible by } 2 \text{ or } 3", "gcd(n, 6) == 1"),
        (@"k \text{ does not divide } n", "n mod 3 != 0"),
        (@"n \text{ composite}", "contains([4, 6, 8, 9, 10, 12], n)"),
        (@"n \text{ is a perfect square}", "contains([0, 1, 4, 9], n)"),
        (@"n \text{ is a prime power}", "n > 1 and not contains([6, 10, 12], n)"),
        (@"n \text{ is positive and square-free}", "n > 0 and not contains([4, 8, 9, 12], n)"),
        (@"n \ne 1 \text{ and $n$ is a power of 2}", "contains([2, 4, 8], n)"),
        (@"(m = 1 \text{ and } n > 2) \text{ or } n = 0", "m == 1 and n > 2 or n == 0"),
        (@"m = 1 \text{ and } n > 2, \text{ or } n = 0", "m == 1 and n > 2 or n == 0"),
        (@"m = 1 \text{ or } n > 2, \text{ and } n < 5", "(m == 1 or n > 2) and n < 5"),
    ];

    private static readonly (string Latex, string Cause)[] Refusals =
    [
        (@"k \le m, n \le 5", "between two bounds"),
        (@"1 \le k \le m, n \le 5", "between two bounds"),
        (@"2 \le m, n \le 2m", "between two bounds"),
        (@"n = k, a, m \ge 3", "the condition before or to the one after"),
        (@"m \ne n \ne k", "its ends differ"),
        (@"n = 1,200", "one number or a list"),
        (@"n \le 1, 000", "cannot take such a list"),
        (@"n = 3, n = 5", "cannot hold together"),
        (@"n \equiv 1 \pmod 6, n \equiv 5 \pmod 6", "cannot hold together"),
        (@"n = 1 \text{ and } n \ge 5", "cannot hold together"),
        (@"n = \pm k \pm 1", "may or may not follow"),
        (@"m = \pm 1, n = \pm 2", "may or may not follow"),
        (@"n \pm 1 \text{ prime}", "two values"),
        (@"m = n \mod 4", "a congruence or a remainder"),
        (@"n \equiv 1, 2", "no modulus"),
        (@"n = 2, 4, \ldots, 2^k", "equal steps"),
        (@"n = 1, 4, \ldots, k^2", "equal steps"),
        (@"n = 3, 5, 7, \ldots", "equal steps"),
        (@"n = 1, 2, 4, \ldots, m", "equal steps"),
        (@"n = k, \ldots, 1", "equal steps"),
        (@"m > 0, n = 1 \text{ or } k = 2", "mixes 'or'"),
        (@"m < n \text{ odd}", "what these words are said of"),
        (@"\text{odd } m, n \ge 3", "how far the words"),
        (@"m \ge 3, n \ge 3 \text{ are odd}", "list the subjects"),
        (@"m, n \text{ are not both odd}", "of each or of one"),
        (@"n \text{ is not even or prime}", "whether the 'not'"),
        (@"n \text{ is not divisible by 2 and 3}", "of each of these or of one"),
        (@"k, m, n \text{ coprime}", "in pairs or as a whole"),
        (@"n \text{ is an odd multiple of } 2", "cannot be read"),
        (@"n \text{ is a prime square}", "cannot be read"),
        (@"n \in \mathbb{Z}_7^*", "the units or all but 0"),
    ];

    public static Test Tests =>
        Group(
            "Sources/Formulas/Conditions",
            [
                .. Readings.Select(row => Case($"reads {row.Latex}", () => AssertMeans(row.Latex, row.Meaning))),
                .. Refusals.Select(row =>
                    Case($"refuses {row.Latex}", () =>
                        FormulaMeaning.AssertRefused(Indicator(row.Latex), Values, row.Cause)
                    )
                ),
                Case("random lists of residues mean what they list", RandomListsOfResidues),
                Case("an exception below the cases that cover it is refused", () =>
                    FormulaMeaning.AssertRefused(
                        @"\begin{cases} 1 & n \text{ even} \\ 2 & n \equiv 1 \pmod 2 \\ 3 & n = 4, m > 0 \end{cases}",
                        Values,
                        "put it first"
                    )
                ),
                Case("an exception above them is taken", () =>
                    Assert.Equal(
                        "3",
                        FormulaMeaning.ValueOf(
                            @"\begin{cases} 3 & n = 0 \\ 1 & n \text{ even} \\ 2 & \text{o.w.} \end{cases}",
                            Values
                        )
                    )
                ),
                Case("a case between two integers is not taken for an empty one", () =>
                    Assert.Equal(
                        "3",
                        FormulaMeaning.ValueOf(
                            @"\begin{cases} 1 & x \le 0 \\ 2 & x \ge 1 \\ 3 & x > 0, x < 1 \end{cases}",
                            "let x = 1/3"
                        )
                    )
                ),
                Case("a comma in the value of a case starts no list", () =>
                    FormulaMeaning.AssertRefused(
                        @"\begin{cases} k, m & n = 1 \end{cases}",
                        Values,
                        "cannot be read as a condition"
                    )
                ),
                Case("a proviso may be a list with dots, a congruence or a quantifier", () =>
                    Assert.All(
                        [
                            @"y = k, \quad n = 0, 1, \ldots",
                            @"y = k \qquad (n \equiv 0 \pmod 4)",
                            @"y = k \quad \forall n \ge 0",
                            @"y = k, \ (a, k) = 1",
                        ],
                        latex => Assert.Equal("3", FormulaMeaning.ValueOf(latex, Values))
                    )
                ),
                Case("where authors differ on one value, that value is an error", () =>
                    Assert.All([@"n \in \mathbb{N}", @"n + 1 \text{ is a power of } 2"], latex =>
                        Assert.Contains(
                            "authors differ",
                            Assert.ThrowsAny<Exception>(() => FormulaMeaning.ValueOf(Indicator(latex), Values)).Message
                        )
                    )
                ),
                Case("the relations that lists stand for are limited", () =>
                {
                    var list = string.Join(", ", Enumerable.Repeat("n", 40));
                    FormulaMeaning.AssertRefused(
                        Indicator($"{list} < {list}"),
                        Values,
                        "more relations than the limit"
                    );
                }),
            ]
        );

    private static string Indicator(string condition) =>
        $@"\begin{{cases}} 1, & {condition}, \\ 0 & \text{{otherwise}} \end{{cases}}";

    private static void AssertMeans(string latex, string meaning)
    {
        var reading = FormulaMeaning.Read(Indicator(latex), Values);
        var differences = $"{Values}: list(m in -4..12, n in -4..12 where (({reading}) == 1) != ({meaning}): (m, n))";
        Assert.True($"{Calculator.Evaluate(differences)}" == "[]", $"{latex} was read as {reading}");
    }

    private static void RandomListsOfResidues()
    {
        SeededRandom random = new(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var (first, second) = (Congruence("m"), Congruence("n"));
            var (joiner, connective) = Pick(
                (", ", "and"),
                (@",\quad ", "and"),
                (@"\text{ and }", "and"),
                (@"\text{ or }", "or")
            );
            if (first.Latex.Contains("pm ") && second.Latex.Contains("pm "))
                continue;
            AssertMeans(first.Latex + joiner + second.Latex, $"({first.Meaning}) {connective} ({second.Meaning})");
        }

        T Pick<T>(params T[] choices) => choices[random.Below(choices.Length)];

        (string Latex, string Meaning) Congruence(string subject)
        {
            var (modulus, isNegated) = (7 + random.Below(4), random.Below(2) == 0);
            var terms = Enumerable
                .Range(0, 1 + random.Below(3))
                .Select(_ => (Value: random.Below(modulus), IsSigned: random.Below(4) == 0))
                .ToList();
            var residues = terms.SelectMany(term =>
                new[] { term.Value, term.IsSigned ? (modulus - term.Value) % modulus : term.Value }
            );
            var list = string.Join(
                Pick(",", @",\ ", @"\text{ or }"),
                terms.Select(term => (term.IsSigned ? @"\pm " : "") + term.Value)
            );
            var suffix = Pick($@"\pmod{{{modulus}}}", $@"\bmod {modulus}", $@"\ (\text{{mod }} {modulus})");
            return (
                $@"{subject} {(isNegated ? @"\not" : "")}\equiv {list} {suffix}",
                $"{(isNegated ? "not " : "")}contains([{string.Join(", ", residues)}], {subject} mod {modulus})"
            );
        }
    }
}
