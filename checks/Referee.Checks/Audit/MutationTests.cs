using Referee.Audit;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Checks.Audit;

/// <summary>Which variants a claim has, and what becomes of them.</summary>
public static class MutationTests
{
    private const string Shared = """
        def square(x) = x^2
        claim blind forall n in 1..9 assert square(n) > 0
        claim sharp forall n in 1..9 assert square(n) == n*n
        claim spare forall n in 1..9 assert square(n) == n*n
        claim late forall n in 1..9 assert square(n) == square(n)
        """;

    private static readonly AuditOptions Options = new()
    {
        Profile = Profile.Quick,
        Proves = false,
        Mutates = true,
        Jobs = 1,
    };

    public static Test Tests =>
        Group(
            "Audit/Mutation",
            Has("-k == 0.50", "k == 0.50; -k != 0.50; -k == 0.51; -k == 0.49", "k = -1/2"),
            Has("j*k/j == j - k", "j+k/j == j - k; j*k*j == j - k; j*k/j != j - k; j*k/j == j + k", "k = 1, j = 2"),
            Has("k <= k + 0", "k < k + 0; k > k + 0; k <= k - 0; k <= k + -1"),
            Has("k - 2 < k", "k + 2 < k; k - 1 < k; k - 2 >= k"),
            Has("j > k", "j <= k; j > k + 1", "k = 1, j = 2"),
            Has(
                "ceil(k) >= floor(k)",
                "floor(k) >= floor(k); ceil(k) > floor(k); ceil(k) < floor(k); ceil(k) >= ceil(k)"
            ),
            Has("p or q", "false or q; not p or q; p or false; p or not q", "p = true, q = p"),
            Has("not(k != k)and(true)", "not(k == k)and(true); not(k != k)and(false)"),
            Has("k != k implies k != k", "true implies k != k; k != k iff k != k; k != k implies k == k"),
            Has(
                "all(x in k..k: x == k)",
                "all(x in k - 1..k: x == k); all(x in k..k + 1: x == k); all(x in k..k: x != k)"
            ),
            Has("any(x in [k]: x == k)", "all(x in [k]: x == k); any(x in [k]: x != k)"),
            Has("min(k, k) == k", "max(k, k) == k; min(k, k) != k"),
            Case("a hypothesis is dropped part by part and widened, and never narrowed", () =>
                Assert.Equal(
                    [
                        "where n < 9 and n != m",
                        "where 0 < n < 9 and n != m",
                        "where 1 <= n < 9 and n != m",
                        "where 1 < n and n != m",
                        "where 1 < n <= 9 and n != m",
                        "where 1 < n < 10 and n != m",
                        "where 1 < n < 9 and true",
                    ],
                    Of("claim c forall n in integers, m in [0]\nwhere 1 < n < 9 and n != m\nassert n > 1")
                        .Variants.Where(variant => variant.Line == 2)
                        .Select(variant => variant.Now)
                )
            ),
            Becomes(Fate.Refuted, "n = 4", "forall n in 1..3 assert n^2 < 10", "1..4"),
            Becomes(Fate.Survived, null, "forall n in 1..3 assert n^2 < 10", "0..3"),
            Becomes(Fate.Error, "n = 0", "forall n in 1..3 assert 6/n > 1", "0..3"),
            Becomes(Fate.Vacuous, null, "forall n in 1..3 where n == 3 assert n > 2", "n == 4"),
            Becomes(Fate.Undecided, "", "assert length(0..10^(2^3 - 7)) > 0", "3^3"),
            Becomes(Fate.Undecided, null, "forall n in 1..10^(2^3 - 7) assert n > 0 samples 0", "3^3"),
            Case("a variant is refuted at random beyond the range", () =>
            {
                var variant = Find(Of("claim c forall n in 1.. assert n - 10^9 < n^1"), "n^0");
                Assert.Equal(Fate.Refuted, variant.Fate);
                Assert.True(BigInteger.Parse(variant.Trials[0].Values["n"], null) > 1_000_000_000);
            }),
            Case("a variant goes as far as its original", () =>
            {
                const string claim = "claim c forall n in 1.. assert min(n, 50) < 51";
                Assert.Equal(Fate.Survived, Find(Of(claim, Options with { UpTo = 49, Samples = 0 }), "< 50").Fate);
                Assert.Equal(Fate.Refuted, Find(Of(claim, Options with { UpTo = 50, Samples = 0 }), "< 50").Fate);
            }),
            Case("a definition is changed once, and tried until a claim refutes it", () =>
            {
                var cubed = Find(Of(Shared), "x^3");
                Assert.Equal(
                    ("def square", 1, Role.Equality, Fate.Refuted),
                    (cubed.Subject, cubed.Line, cubed.Role, cubed.Fate)
                );
                // The last claim has refuted nothing of its own but a negation, so it gets its chance.
                Assert.Equal(
                    [("blind", Fate.Survived), ("sharp", Fate.Refuted), ("late", Fate.Survived)],
                    cubed.Trials.Select(trial => (trial.Claim, trial.Fate))
                );
            }),
            Case("the totals keep negations and hypotheses apart from the changes of equalities", () =>
            {
                var mutation = Of(Shared);
                Assert.Equal(
                    [new("blind", 2, 1), new("sharp", 3, 1), new("spare", 1, 1), new MutatedClaim("late", 0, 1)],
                    mutation.Claims
                );
                Assert.Equal(new(4, 4, 0, 0, 0, 0), mutation.Equalities);
            }),
            Case("a let has the role of its use, and one that is hidden is not reached", () =>
            {
                var mutation = Of(
                    "claim c let a = 5, b = 7, c = 9 where b > 6 assert a == 5 and all(c in [a]: c == a)"
                );
                Assert.Equal(
                    (Role.Equality, Role.Hypothesis),
                    (Find(mutation, "a = 6").Role, Find(mutation, "b = 8").Role)
                );
                Assert.All(mutation.Variants, variant => Assert.Contains("c = 9", variant.Now));
            }),
            Case("claims that are refuted, or expected to be, are left alone", () =>
                Assert.Empty(
                    Of("claim a assert 1 == 2\nclaim b assert 1 == 1 expect refuted\nclaim c assert 1/0 == 1").Variants
                )
            ),
            Case("imported definitions and the manuscript's formulas are changed where they stand", () =>
            {
                using var scratch = new Scratch();
                var paper = scratch.Write(
                    "p.tex",
                    "\\begin{document}\n\\begin{equation}\\label{e} y = 2n + 7 \\end{equation}\n\\end{document}"
                );
                var library = scratch.Write("lib.claims", "def k = 1\ndef twice(x) = 2*x*k");
                var main = scratch.Write(
                    "main.claims",
                    "import \"lib.claims\" manuscript \"p.tex\" def k = 7\nclaim c forall n in 1..9 assert twice(n) + k == formula(\"e\")"
                );
                var mutation = Auditor.Run(Specification.Load([main]), Options).Mutation;
                Assert.Equal(
                    [(paper, 2), (library, 1), (library, 2), (main, 1)],
                    ((string[])["n + 8", "k = 2", "3*x", "k = 8"])
                        .Select(text => Find(mutation, text))
                        .Select(v => (v.File, v.Line))
                );
                Assert.Equal(mutation.Equalities.Total, mutation.Equalities.Refuted);
            }),
            Case("the result does not depend on the threads", () =>
                Assert.Equal(
                    Audits.All(Cli.Claims.Examples, Options).ToJson(),
                    Audits.All(Cli.Claims.Examples, Options with { Jobs = 5 }).ToJson()
                )
            ),
            Case("an interruption keeps the claims that are finished", () =>
            {
                using var stop = new CancellationTokenSource();
                var result = Auditor.Run(
                    Specification.Parse(Shared),
                    Options,
                    observer: new Interrupter(stop),
                    cancellation: stop.Token
                );
                Assert.Equal(ExitStatus.Inconclusive, result.Status);
                Assert.Equal("blind", Assert.Single(result.Mutation.Claims).Id);
                Assert.All(result.Mutation.Variants, variant => Assert.Equal("blind", variant.Subject));
            }),
            Case("a claim with too many variants is refused", () =>
            {
                var claim = $"claim c assert [{string.Join(", ", Enumerable.Repeat(1, Limits.Variants / 2))}] != []";
                Assert.Contains("limit of 5,000 variants", Assert.Throws<InputException>(() => Of(claim)).Message);
            })
        );

    private static MutationResult Of(string text, AuditOptions options = null) =>
        Audits.All(text, options ?? Options).Mutation;

    private static VariantResult Find(MutationResult mutation, string now) =>
        Assert.Single(mutation.Variants, variant => variant.Now.Contains(now) && !variant.Was.Contains(now));

    /// <summary>These are all the variants of a condition, in the order of their places.</summary>
    private static Test Has(string condition, string variants, string lets = "k = 1") =>
        Case($"the variants of {condition}", () =>
            Assert.Equal(
                variants.Split("; "),
                Of($"claim c let {lets} assert\n{condition}").Variants.Where(v => v.Line == 2).Select(v => v.Now)
            )
        );

    private static Test Becomes(Fate fate, string at, string clauses, string now) =>
        Case($"{now} in {clauses} is {fate}", () =>
        {
            var trial = Assert.Single(Find(Of($"claim c {clauses}"), now).Trials);
            Assert.Equal((fate, at), (trial.Fate, trial.Values is { } values ? CaseText.Write(values) : null));
        });

    private sealed class Interrupter(CancellationTokenSource stop) : IAuditObserver
    {
        public void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered) { }

        public void Finished(ClaimResult result) { }

        public void Mutated(IReadOnlyList<VariantResult> variants) => stop.Cancel();
    }
}
