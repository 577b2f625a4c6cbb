using Referee.Audit;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Audit;

public static class VerdictTests
{
    private static readonly AuditOptions Quick = new() { Profile = Profile.Quick };

    public static Test Tests =>
        Group(
            "Audit/Verdicts",
            Gives(Verdict.Vacuous, "forall n in 0.. where n < 0 assert false"),
            Gives(Verdict.Vacuous, "forall (n, a) in frobenius where n mod 5 == 0 assert false"),
            Gives(Verdict.Vacuous, "forall n in 5..4 assert false"),
            Gives(Verdict.Vacuous, "forall n in 0.. where n < 0 forall k in integers assert false"),
            Gives(Verdict.Vacuous, "where 1 > 2 assert false"),
            Gives(Verdict.Error, "forall n in 0.. assert 1/(n - 5) != 0", "n = 5"),
            Gives(Verdict.Error, "forall n in 0.. assert 1/(n - 5) != 0 expect refuted", "n = 5"),
            Gives(Verdict.Error, "forall n in 0.. where 1/(n - 5) > 0 assert true", "n = 5"),
            Gives(Verdict.Error, "forall n in 0.., k in 0..1/(n - 5)^2 assert true", "n = 5"),
            Gives(Verdict.Error, "forall n in 0.. assert n < 5000 or 1/(n - n) == 1", "n = 5000"),
            Gives(Verdict.Error, "forall n in 3.. assert diameter(Circulant(2*n, [2])) > 0", "n = 3"),
            Gives(Verdict.Undecided, "forall k in 0.. up_to quick 99 assert 2^(10^k) > 0", "k = 7"),
            Gives(Verdict.Undecided, "assert diameter(Circulant(10^30, [1])) > 0", ""),
            Gives(Verdict.Proved, "forall n in 10^30.. assert n^2 > n"),
            Case("a counterexample after a skipped case is not called minimal", () =>
            {
                var result = Audits.One("forall k in 1..3 assert if k == 2 then 2^(10^9) > 0 else k < 3");
                Assert.Equal(("k = 3", false), (result.RefutedAt(), result.Counterexample.Minimal));
            }),
            Case("a refutation shows both sides of the innermost comparison", () =>
            {
                var result = Audits.One(
                    "forall n in 1.. let m = 2*n assert n > 0 and all(t in 1..n: t < 3 implies t^2 <= m - 1/2)"
                );
                var failure = Assert.Single(result.Counterexample.Failures);
                Assert.Equal(
                    ("n = 2", "t^2 <= m - 1/2", "m = 4, t = 2"),
                    (result.RefutedAt(), failure.Condition, CaseText.Write(failure.Context))
                );
                Assert.Equal([new("t^2", "4"), new("m - 1/2", "7/2")], failure.Operands);
            }),
            Case("a list of graphs is a domain, and its counterexample replays", () =>
            {
                const string Clauses = "let k = 3 forall G in [EJ(2, 1), EJ(k, 1)] assert diameter(G) == 1";
                var result = Audits.One(Clauses);
                Assert.Equal(("G = EJ(3, 1)", "13"), (result.RefutedAt(), result.Counterexample.Order));
                Assert.Equal("G = EJ(3, 1)", Audits.One(Clauses, new() { Case = result.RefutedAt() }).RefutedAt());
            }),
            Case("a replayed case must lie in the domain", () =>
                Assert.Contains(
                    "outside frobenius",
                    Assert
                        .Throws<InputException>(() =>
                            Audits.One("forall (n, a) in frobenius assert false", new() { Case = "n = 13, a = 5" })
                        )
                        .Message
                )
            ),
            Case("a failure that the oracle does not confirm stops the run", () =>
            {
                var flaky = new Word("flaky(n: number) -> truth", "", (evaluation, _) => evaluation.Confirming);
                var specification = Specification.Parse(
                    "claim c forall n in 0.. assert flaky(n)",
                    vocabulary: Vocabulary.Standard.With(flaky)
                );
                Assert.Throws<InternalErrorException>(() => Auditor.Run(specification, Quick));
            }),
            Case("an interrupted run keeps the finished verdicts", () =>
            {
                using var interrupter = new Interrupter();
                var specification = Specification.Parse(
                    "claim a assert true claim b forall n in 0.. up_to 1000000000000 assert true"
                );
                var result = Auditor.Run(
                    specification,
                    new() { Jobs = 2 },
                    observer: interrupter,
                    cancellation: interrupter.Token
                );
                Assert.Equal([Verdict.Proved, Verdict.Undecided], result.Claims.Select(claim => claim.Verdict));
                Assert.Equal((true, ExitStatus.Inconclusive), (result.Interrupted, result.Status));
            })
        );

    private static Test Gives(Verdict verdict, string clauses, string at = null) => Case($"{verdict}: {clauses}", () =>
        {
            var result = Audits.One(clauses, Quick);
            Assert.Equal(
                (verdict, at),
                (result.Verdict, result.Problem is { } problem ? CaseText.Write(problem.Values) : null)
            );
        });

    private sealed class Interrupter : CancellationTokenSource, IAuditObserver
    {
        public void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered) { }

        public void Finished(ClaimResult result) => Cancel();
    }
}
