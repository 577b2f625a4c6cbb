using Referee.Documents;

namespace Referee.Checks.Documents;

public static class CounterexamplePagesTests
{
    private const string Claims = """
        claim slip "A slip" kind misprint assert 1 + 1 == 3 expect refuted
        claim squares "Squares <b>are</b> *small* | `always`"
          forall n in 1.. where n mod 2 == 0 up_to 20
          assert n^2 < 30
          expect refuted
        claim squares.corrected corrects squares note "Only to 4."
          forall n in 1..4
          assert n^2 < 30
        """;

    public static Test Tests =>
        Group(
            "Documents/Counterexamples",
            Case(
                "a page has the case, the values, the frequency and the correction, and its certificate verifies",
                () =>
                {
                    using var scratch = new Scratch();
                    var folder = scratch.PathOf("pages");
                    Assert.Equal(
                        0,
                        Command.Run("counterexamples", scratch.Write("a.claims", Claims), "--out", folder).Status
                    );
                    var page = File.ReadAllText(Path.Combine(folder, "squares.md"));
                    Assert.All(
                        [
                            "At n = 6.",
                            "| `n^2` | `36` |",
                            "fails in 8 of the 10 cases of size at most 20",
                            "Only to 4.",
                            "![n^2 against 30](squares.values.svg)",
                        ],
                        part => Assert.Contains(part, page)
                    );
                    Assert.StartsWith("<svg", File.ReadAllText(Path.Combine(folder, "squares.values.svg")));
                    Assert.Contains("(squares.values.svg)", File.ReadAllText(Path.Combine(folder, "README.md")));
                    Assert.Matches(
                        @"(?s)False statements.*Squares \\<b>are\\</b> \\\*small\\\* \\\| \\`always.*Misprints",
                        File.ReadAllText(Path.Combine(folder, "README.md"))
                    );
                    Assert.Contains(
                        "claim squares is false at n = 6: 36 < 30 is false",
                        Command.Run("verify", folder).Output
                    );
                }
            ),
            Case("a page says how a formula was read", () =>
            {
                using var scratch = new Scratch();
                scratch.Write(
                    "p.tex",
                    @"\documentclass{article}\begin{document}\begin{equation}\label{eq:s} s = \frac{n}{2}\end{equation}\end{document}"
                );
                var claims = scratch.Write(
                    "a.claims",
                    """
                    manuscript "p.tex"
                    claim half forall n in 1..3 assert n == formula("eq:s") expect refuted
                    """
                );
                Assert.Equal(0, Command.Run("counterexamples", claims, "--out", scratch.PathOf("pages")).Status);
                Assert.Matches(
                    @"`eq:s` comes from line 1 of `p.tex`, and is read as:\s+```claims\nn ?/ ?2\n",
                    File.ReadAllText(scratch.PathOf("pages/half.md"))
                );
            }),
            Case("the page of a claim that no longer fails is pointed out", () =>
            {
                using var scratch = new Scratch();
                string Write(string claims) =>
                    Command
                        .Run("counterexamples", scratch.Write("a.claims", claims), "--out", scratch.PathOf("pages"))
                        .Output;
                Assert.DoesNotContain("outdated", Write(Claims));
                Assert.StartsWith("outdated: slip has a page", Write(Claims.Replace("== 3 expect refuted", "== 2")));
            }),
            Case("someone's own README is not overwritten", () =>
            {
                using var scratch = new Scratch();
                var readme = scratch.Write("README.md", "mine");
                Assert.Equal(
                    2,
                    Command.Run("counterexamples", scratch.Write("a.claims", Claims), "--out", scratch.Folder).Status
                );
                Assert.Equal("mine", File.ReadAllText(readme));
            }),
            Case("a code span holds any backticks", () => Assert.Equal("``` a``b ```", Markdown.Code("a``b"))),
            Case("the README repeats the index's false statements", () =>
            {
                var section = File.ReadAllText(Places.InRepository("counterexamples/README.md"))
                    .Split("\n\n")
                    .SkipWhile(block => block != "## False statements")
                    .Skip(1)
                    .TakeWhile(block => !block.StartsWith('#'));
                var table = string.Join("\n\n", section);
                Generated.AssertCurrent(
                    "README.md",
                    "findings",
                    table.Replace("](", "](counterexamples/").Replace(@"\](counterexamples/", @"\](")
                );
            })
        );
}
