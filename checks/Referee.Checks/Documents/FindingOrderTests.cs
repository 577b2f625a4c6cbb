using System.Text.RegularExpressions;

namespace Referee.Checks.Documents;

/// <summary>Every report keeps the kinds apart, groups findings by cause, and puts the weightiest first.</summary>
public static class FindingOrderTests
{
    private const string Claims = """
        claim loose kind wording weight 99 assert false expect refuted
        claim slip kind misprint assert false expect refuted
        claim ground kind reason assert false expect refuted
        claim step at "Proof" kind step cause "A <b>sign" assert false expect refuted
        claim remark at "Remark" assert false expect refuted
        claim corollary at "Corollary" cause "A <b>sign" assert false expect refuted
        claim example at "Example" weight 1 assert false expect refuted
        claim theorem at "Theorem" cause "A <b>sign" weight 2 assert false expect refuted
        claim twin "Its second half" at "Theorem" cause "A <b>sign" assert false expect refuted
        claim aside assert false expect refuted
        claim sound cause "A <b>sign" weight 50 assert true
        """;

    private const string Order = "theorem corollary twin example remark aside step ground slip loose";

    public static Test Tests =>
        Group(
            "Documents/FindingOrder",
            Case("the index has a row for each finding, which links the claims with its cause", () =>
            {
                var index = Written("README.md");
                Assert.Equal(Order, Captures(index, @"\((\w+)\.md\)"));
                Assert.Contains("Grouped by cause, these 6 claims are 4 findings.", index);
                Assert.Contains("| [Corollary](corollary.md); [Its second half](twin.md) |", index);
            }),
            Case("each kind has its own section", () =>
                Assert.Equal(
                    "False statements Proof steps that fail Proof steps that are not justified Misprints Matters of wording",
                    Captures(Written("README.md"), "(?m)^## (.*)")
                )
            ),
            Case("a reason that fails does not make its step false", () =>
                Assert.Contains("is not justified: the reason for it fails. That does not make", Written("ground.md"))
            ),
            Case("a page links the refuted claims of every kind that share its cause", () =>
            {
                var page = Written("step.md");
                Assert.Contains(@"A \<b>sign", page);
                Assert.Equal("theorem corollary twin", Captures(page, @"\((\w+)\.md\)"));
            }),
            Case("the HTML page sets the followers of a finding under its lead", () =>
            {
                var page = Command.Audit(Claims, "--html", "-").Output;
                Assert.Equal(Order, Captures(page, """id="finding-(\w+)" """));
                Assert.Equal("corollary twin", Captures(page, """id="finding-(\w+)"[^>]* data-follows"""));
                Assert.Contains("False statements</a> (4)", page);
                Assert.Contains("<dd>A &lt;b&gt;sign</dd>", page);
            }),
            Case("the errata sheet numbers followers under their lead, and states a cause once", () =>
            {
                var sheet = Command.Audit(Claims, "--errata", "-").Output;
                Assert.Equal(Order, Captures(sheet, @"\\entry\{[\d.]+\}\{\\texttt\{(\w+)"));
                Assert.Equal(
                    "1.1 1.1.1 1.1.2 1.2 1.3 1.4 2.1 3.1 4.1 5.1",
                    Captures(sheet, @"\\entry\{([\d.]+)\\quad")
                );
                Assert.Equal(
                    "A <{}b>{}sign As in 1.1. As in 1.1. As in 1.1.",
                    Captures(sheet, @"\\item\[Cause\] (.*)")
                );
            }),
            Case("spacing does not tell two causes apart", () =>
            {
                var spaced = Claims.Replace("\"Corollary\" cause \"A <b>", "\"Corollary\" cause \"A\u00a0 <b>");
                Assert.NotEqual(Claims, spaced);
                Assert.Contains("these 6 claims are 4 findings", Command.Audit(spaced, "--errata", "-").Output);
            }),
            Case("a follower leads when it is audited alone", () =>
            {
                var sheet = Command.Audit(Claims, "--errata", "-", "--only", "corollary").Output;
                Assert.Contains(@"\entry{1.1\quad Corollary}", sheet);
                Assert.DoesNotContain("As in", sheet);
            })
        );

    private static string Written(string page)
    {
        using var scratch = new Scratch();
        var run = Command.Run("counterexamples", scratch.Write("a.claims", Claims), "--out", scratch.PathOf("pages"));
        Assert.Equal((0, ""), (run.Status, run.Error));
        return File.ReadAllText(scratch.PathOf($"pages/{page}"));
    }

    private static string Captures(string text, string pattern) =>
        string.Join(' ', Regex.Matches(text, pattern).Select(match => match.Groups[1].Value));
}
