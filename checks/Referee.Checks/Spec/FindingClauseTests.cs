using Referee.Foundation;
using Referee.Language;
using Referee.Language.Syntax;

namespace Referee.Checks.Spec;

/// <summary>The clauses that say how a failure is to be reported.</summary>
public static class FindingClauseTests
{
    public static Test Tests =>
        Group(
            "Spec/FindingClauses",
            Case("a cause and a weight open a clause even directly after a range that has no upper bound", () =>
            {
                var claims = Parse(
                    """
                    claim a forall n in 1.. cause " A sign " assert n > 0
                    claim b forall n in 1.. weight 7 assert n > 0
                    """
                );
                Assert.Equal([("A sign", 0), (null, 7)], claims.Select(claim => (claim.Cause, (int)claim.Weight)));
            }),
            Case("their words still serve as names", () =>
            {
                var run = Command.Audit(
                    """
                    def weight = 3
                    def cause = 2
                    def reason = 1..weight
                    claim weight forall wording in 1..weight samples 0 assert contains(reason, wording)
                    claim cause forall n in 1..cause note "Two cases." uses weight assert n <= 2
                    """
                );
                Assert.Equal((0, ""), (run.Status, run.Error));
            }),
            Case("a reason and a wording are kinds", () =>
                Assert.Equal(
                    [ClaimKind.Reason, ClaimKind.Wording],
                    Parse("claim a kind reason assert true claim b kind wording assert true")
                        .Select(claim => claim.Kind)
                )
            ),
            Case("a blank cause is refused", () =>
                Assert.Contains(
                    "a cause needs some words",
                    Assert.Throws<InputException>(() => Parse("""claim a cause " " assert true""")).Message
                )
            ),
            Case("a weight is a whole number", () =>
                Assert.Contains(
                    "a whole number",
                    Assert.Throws<InputException>(() => Parse("claim a weight 0.5 assert true")).Message
                )
            )
        );

    private static List<ClaimSyntax> Parse(string text) =>
        [.. Specification.Parse(text).Claims.Select(claim => claim.Syntax)];
}
