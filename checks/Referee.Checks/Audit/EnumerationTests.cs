using Referee.Audit;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sweeping;
using Referee.Language;
using Referee.Language.Syntax;
using Referee.Language.Values;
using Referee.Language.Words;

namespace Referee.Checks.Audit;

public static class EnumerationTests
{
    private const int Bound = 30;

    private static IEnumerable<long> Span => Enumerable.Range(-Bound, 2 * Bound + 1).Select(i => (long)i);

    private static IEnumerable<long[]> Pairs => Span.SelectMany(x => Span.Select(y => new[] { x, y }));

    private static IEnumerable<long[]> Triples =>
        Pairs.SelectMany(pair => Span.Select(z => new[] { pair[0], pair[1], z }));

    public static Test Tests =>
        Group(
            "Audit/Enumeration",
            Lists("x in integers, y in integers", Pairs),
            Lists("x in -5..-2, y in -3..", Pairs.Where(v => v[0] is >= -5 and <= -2 && v[1] >= -3)),
            Lists(
                "x in 1/2..17/2, y in -x..x/2",
                Pairs.Where(v => v[0] is >= 1 and <= 8 && v[1] >= -v[0] && 2 * v[1] <= v[0])
            ),
            Lists(
                "x in 0.., y in [x^2, 3, -x, 3]",
                Pairs.Where(v => v[0] >= 0 && (v[1] == v[0] * v[0] || v[1] == 3 || v[1] == -v[0]))
            ),
            Lists("x in [20, -7, 2], y in primes", Pairs.Where(v => v[0] is 20 or -7 or 2 && IsPrime(v[1]))),
            Lists(
                "n in 7.., s in 2..n/2 where s mod 3 != 0 let m = n - s forall t in s + 1..m + 4",
                Triples.Where(v =>
                    v[0] >= 7
                    && v[1] >= 2
                    && 2 * v[1] <= v[0]
                    && v[1] % 3 != 0
                    && v[2] > v[1]
                    && v[2] <= v[0] - v[1] + 4
                )
            ),
            Lists("(n, a) in frobenius", Pairs.Where(IsFrobenius)),
            Lists("k in integers, (n, a) in frobenius", Triples.Where(v => IsFrobenius(v[1..]))),
            Lists("(c, d) in eisenstein", Pairs.Where(v => Norm(v) >= 7), Norm),
            Lists("(c, d) in eisenstein, k in 9..", Triples.Where(v => Norm(v) >= 7 && v[2] >= 9), v =>
                Math.Max(Norm(v), v[2])
            ),
            Lists("k in 9.., (c, d) in eisenstein", Triples.Where(v => Norm(v[1..]) >= 7 && v[0] >= 9), v =>
                Math.Max(Norm(v[1..]), v[0])
            ),
            Lists("(a, b) in gaussian", Pairs.Where(v => v[0] * v[0] + v[1] * v[1] >= 5), v =>
                v[0] * v[0] + v[1] * v[1]
            ),
            Lists("(n, S) in circulants(2)", Triples.Where(v => 0 < v[1] && v[1] < v[2] && 2 * v[2] <= v[0])),
            Lists(
                "(n, S) in circulants(2) where S[0] == 3 and n > 9",
                Triples.Where(v => v[0] > 9 && v[1] == 3 && v[2] > 3 && 2 * v[2] <= v[0])
            ),
            Lists(
                "n in 1.., s in 0..n, t in 0..n where 1 < s and s/2 <= t - 1 where n >= 2*t - s and -t > -27 and t*t > 9",
                Triples.Where(v =>
                    v[1] > 1
                    && v[1] <= v[0]
                    && v[2] <= v[0]
                    && v[1] <= 2 * v[2] - 2
                    && v[0] >= 2 * v[2] - v[1]
                    && v[2] is > 3 and < 27
                )
            ),
            Lists(
                "n in 1.., t in 0..n where (t - 5)*(t - 9) < 0",
                Pairs.Where(v => v[1] is > 5 and < 9 && v[1] <= v[0])
            ),
            Case("a hypothesis is evaluated for a case that a later one excludes", () =>
                Assert.Equal(
                    Verdict.Error,
                    Audits
                        .One(
                            "forall n in 40..50, t in 0..n where 1/(t - 30) != 0 and t < 9 assert is_prime(2)",
                            Audits.Exhaustive(50)
                        )
                        .Verdict
                )
            ),
            Lists("x in 3..25", Span.Where(x => x is >= 3 and <= 25).Select(x => new[] { x })),
            Case("a failure in the middle of a run is the minimum, with the cases before it counted", () =>
            {
                var single = Audits.One("forall n in 1.. assert n != 70001", Audits.Exhaustive(100_000));
                Assert.Equal(("n = 70001", 70_001), (single.RefutedAt(), single.Exhaustive.Cases));
                var nested = Audits.One(
                    "forall n in 1.., k in 1..n assert n < 300 or k != 200",
                    Audits.Exhaustive(400)
                );
                Assert.Equal(("n = 300, k = 200", 299 * 150 + 200), (nested.RefutedAt(), nested.Exhaustive.Cases));
            }),
            Case("the sieves agree with a plain count across their blocks", () =>
            {
                var side = Enumerable.Range(-120, 241).Select(i => (long)i).ToList();
                Assert.Equal(
                    side.Sum(c => side.Count(d => Norm([c, d]) is >= 7 and <= 9000)),
                    Audits.One("forall (c, d) in eisenstein assert true", Audits.Exhaustive(9000)).Exhaustive.Cases
                );
                Assert.Equal(
                    17_984,
                    Audits.One("forall p in primes assert true", Audits.Exhaustive(200_000)).Exhaustive.Cases
                );
            }),
            Case("frobenius has as many roots as OEIS A000086 counts", () =>
            {
                var counts = Oeis.Terms("A000086");
                var expected = counts.Where((_, i) => i + 1 >= 7 && (i + 1) % 6 == 1).Sum(count => (long)count);
                Assert.Equal(
                    expected,
                    Audits
                        .One("forall (n, a) in frobenius assert true", Audits.Exhaustive(counts.Length))
                        .Exhaustive.Cases
                );
            }),
            Case("a finite domain is covered whole, however large its members", () =>
                Assert.Equal(
                    new ExhaustiveCoverage($"{BigInteger.Pow(10, 40)}", 3, Complete: true),
                    Audits.One("forall n in [10^40, 5, 2^63] assert n > 0").Exhaustive
                )
            ),
            Case("a range across 2^63 loses no member", () =>
                Assert.Equal(5, Audits.One("forall n in 2^63 - 3..2^63 + 1 assert n + 1 > n").Exhaustive.Cases)
            ),
            Case("a bound from the command line overrides the claim's", () =>
            {
                Assert.Equal(
                    new ExhaustiveCoverage("20", 20),
                    Audits.One("forall n in 1.. up_to 20 assert n > 0").Exhaustive
                );
                Assert.Equal(
                    new ExhaustiveCoverage("50", 50),
                    Audits.One("forall n in 1.. up_to 20 assert n > 0", Audits.Exhaustive(50)).Exhaustive
                );
            }),
            Case("a domain that grows too fast is cut at a whole size, and says so", () =>
            {
                var covered = Audits
                    .One("forall x in 1.., y in 1.., z in 1.. assert x + y + z > 2", new() { Profile = Profile.Quick })
                    .Exhaustive;
                Assert.True(covered.LimitedByWork);
                Assert.Equal(BigInteger.Pow(BigInteger.Parse(covered.UpTo, null), 3), covered.Cases);
            }),
            Case("the threads change nothing", () =>
            {
                const string Claims = """
                    claim a forall x in 0.., y in 0.. assert x*y != 1763
                    claim b forall x in 1.., y in 1..x, z in 1..y assert x + y + z > 2
                    claim c forall n in 0.. assert n < 10^20
                    claim d forall (n, a) in frobenius assert n < 5000
                    """;
                var options = new AuditOptions { Profile = Profile.Quick, Jobs = 1 };
                Assert.Equal(
                    Audits.All(Claims, options).ToJson(),
                    Audits.All(Claims, options with { Jobs = 5 }).ToJson()
                );
            })
        );

    private static long Norm(long[] v) => v[0] * v[0] + v[0] * v[1] + v[1] * v[1];

    private static bool IsPrime(long n) => n > 1 && Span.All(d => d < 2 || d >= n || n % d != 0);

    private static bool IsFrobenius(long[] v) =>
        v[0] >= 7 && v[0] % 6 == 1 && v[1] > 0 && v[1] < v[0] && (v[1] * v[1] - v[1] + 1) % v[0] == 0;

    /// <summary>The engine must list exactly these cases in the order of the design, from the start or from midway.</summary>
    private static Test Lists(string binders, IEnumerable<long[]> cases, Func<long[], long> size = null) =>
        Case($"forall {binders}", () =>
        {
            size ??= values => values.Max(Math.Abs);
            var ordered = cases.Where(values => size(values) <= Bound).OrderBy(size);
            foreach (var i in Enumerable.Range(0, cases.First().Length))
                ordered = ordered.ThenBy(values => Math.Abs(values[i])).ThenBy(values => values[i] < 0);
            foreach (var after in new[] { -1, 0, 12 })
                Assert.Equal(
                    ordered.Where(values => size(values) > after).Select(values => string.Join(' ', values)),
                    Visited(binders, after)
                );
        });

    private static List<string> Visited(string binders, int after)
    {
        List<string> visited = [];
        var variables = Specification
            .Parse($"claim c forall {binders} assert true")
            .Claims[0]
            .Variables.Select(local => local.Name);
        var visit = new Word("visit(x: T) -> truth", "", (_, arguments) =>
        {
            visited.Add(string.Join(' ', Flat(arguments[0])));
            return true;
        });
        var text = $"claim c forall {binders} assert visit(({string.Join(", ", variables)}))";
        var specification = Specification.Parse(text, vocabulary: Vocabulary.Standard.With(visit));
        var job = new Job(specification, specification.Claims[0], new(), default);
        using var sweep = new Sweep(job, new(after, Bound, Bound, 0), _ => { });
        sweep.Work();
        sweep.ThrowIfFaulted();
        return visited;
    }

    private static IEnumerable<Value> Flat(Value value) => value.HasItems ? value.Items.SelectMany(Flat) : [value];
}
