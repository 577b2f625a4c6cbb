using Referee.Audit;
using Referee.Audit.Results;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Checks.Spec;

public static class PaperTests
{
    private static readonly Specification Paper = Specification.Load([Places.InRepository("spec")]);

    public static Test Tests =>
        Group(
            "Spec",
            Group("Claims", Paper.Claims.Select(claim => Case(claim.Id, () => IsAsExpected(claim)))),
            Case("every refuted claim has a note and a correction that is expected to hold", () =>
                Assert.Empty(
                    Paper
                        .Claims.Where(claim => claim.Syntax.Expectation == Expectation.Refuted)
                        .Where(claim => claim.Syntax.Note is null || !Paper.Claims.Any(other => Corrects(other, claim)))
                        .Select(claim => claim.Id)
                )
            ),
            Case("no cause is given by one claim alone, as a mistyped one would be", () =>
                Assert.DoesNotContain(
                    Paper.Claims.Select(claim => claim.Syntax.Cause).OfType<string>().CountBy(cause => cause),
                    tally => tally.Value == 1
                )
            ),
            Case("the fourth step of Theorem 14 holds with its standing hypothesis, and fails without it", () =>
                Assert.Equal(
                    (Verdict.Holds, Verdict.Refuted),
                    (
                        Audit(Paper["thm14.proof.fourth-step"]).Verdict,
                        Audit(Paper["thm14.proof.fourth-step.reason"]).Verdict
                    )
                )
            ),
            Case("equation (16) gives 259/6 at order 13, where the index is 6", () =>
            {
                var counterexample = Audit(Paper["eq16"]).Counterexample;
                Assert.Equal(("13", true), (counterexample.Order, counterexample.Minimal));
                Assert.Equal(["259/6", "6"], counterexample.Failures[0].Operands.Select(side => side.Value).Order());
            }),
            Case("every listed claim is there, with its labels", () =>
            {
                var rows = File.ReadLines(Places.Shared("paper/claims.tsv")).Skip(1).Select(line => line.Split('\t'));
                var missing =
                    from row in rows
                    let claim = Paper.Claims.FirstOrDefault(claim => claim.Id == row[0])
                    let labels = row[2].Split(", ", StringSplitOptions.RemoveEmptyEntries)
                    where claim is null || labels.Except(claim.Syntax.Labels.Select(label => label.Value)).Any()
                    select row[0];
                Assert.Equal("", string.Join(' ', missing));
            })
        );

    private static bool Corrects(Claim correction, Claim claim) =>
        correction.Syntax.Corrects?.Identifier == claim.Id && correction.Syntax.Expectation != Expectation.Refuted;

    private static ClaimResult Audit(Claim claim) =>
        Auditor.Run(Paper, new() { Profile = Profile.Quick }, [claim]).Claims[0];

    private static void IsAsExpected(Claim claim)
    {
        var result = Audit(claim);
        Assert.True(result.IsAsExpected, $"{result.Verdict} {result.Problem?.Message}");
        Assert.True(result.Counterexample?.Minimal ?? true, "the counterexample is not known to be minimal");
    }
}
