using Referee.Algebra;
using Referee.Audit;
using Referee.Foundation;
using Referee.Language.Syntax;

namespace Referee.Checks.Audit;

/// <summary>A counterexample that is called minimal is the first by the manual's order, in which a size may be a fraction.</summary>
public static class MinimalityTests
{
    private static readonly AuditOptions Quick = new() { Profile = Profile.Quick, Proves = false };

    public static Test Tests =>
        Group(
            "Audit/Minimality",
            [
                IsLeast("forall a in [1/5, 2/5], b in [1/4, 3/4] assert a + b < 3/5", "a = 2/5, b = 1/4", place: 2),
                IsLeast("forall n in 0.., x in [5/2, 9/4] assert n < 1 and x < 5/2", "n = 1, x = 9/4", place: 2),
                IsLeast("forall v in [(0, 7/8), (1/2, 1/3)] assert false", "v = (1/2, 1/3)", place: 1),
                IsLeast("forall a in [0, 1/2], b in [1, 1/3] assert b < 1", "a = 0, b = 1", place: 3),
                IsLeast("forall m in [10^6], a in 0..m, b in 0..m assert false", "m = 1000000, a = 0, b = 0", place: 1),
                IsLeast(
                    "forall n in 0.., x in [n + 1/2, n + 1/3] assert n < 3000",
                    "n = 3000, x = 9001/3",
                    place: 6001
                ),
                Case("a simpler case that cannot be settled leaves it not known to be minimal", () =>
                {
                    const string Clauses =
                        "forall a in [0, 1/2], b in [1/4, 1] assert if a == 0 then b < 1 else 2^(10^9) > 0";
                    var result = Audits.One(Clauses, Quick);
                    Assert.Equal(("a = 0, b = 1", false), (result.RefutedAt(), result.Counterexample.Minimal));
                }),
                Case("it agrees with sorting all the cases of random lists", () =>
                {
                    var random = new SeededRandom(7);
                    for (var round = 0; round < 60; round++)
                        AgreesWithSorting(random);
                }),
            ]
        );

    private static Test IsLeast(string clauses, string expected, long place) =>
        Case(clauses, () => AssertLeast(clauses, expected, place));

    private static void AssertLeast(string clauses, string expected, long place)
    {
        var result = Audits.One(clauses, Quick);
        Assert.Equal(
            (clauses, expected, true, place),
            (clauses, result.RefutedAt(), result.Counterexample.Minimal, result.Exhaustive.Cases)
        );
    }

    private static void AgreesWithSorting(SeededRandom random)
    {
        var (xs, ys) = (Fractions(), Fractions());
        var cases = (from x in xs from n in Enumerable.Range(0, 3) from y in ys select new[] { x, (BigInteger)n, y })
            .OrderBy(values => values.Max(value => value.Abs()))
            .ThenBy(values => (values[0].Abs(), -values[0].Sign, values[1], values[2].Abs(), -values[2].Sign))
            .ToList();
        var failing = Enumerable.Range(0, 6).Select(_ => random.Below(cases.Count)).ToList();
        var listed = string.Join(", ", failing.Select(place => $"({string.Join(", ", cases[place])})"));
        var least = cases[failing.Min()];
        AssertLeast(
            $"forall x in [{string.Join(", ", xs)}], n in 0..2, y in [{string.Join(", ", ys)}] assert not contains([{listed}], (x, n, y))",
            $"x = {least[0]}, n = {least[1]}, y = {least[2]}",
            failing.Min() + 1
        );

        List<Rational> Fractions() =>
            [.. Enumerable.Range(0, 5).Select(_ => Rational.Of(random.Below(17) - 8, 4)).Distinct()];
    }
}
