namespace Referee.Checks.Cli;

/// <summary><c>referee manuscript</c> fails until every labelled result and equation has a finished claim or a waiver.</summary>
public static class ManuscriptCommandTests
{
    private const string Paper = """
        \newtheorem{thm}{Theorem}\newtheorem{remark}{Remark}
        \begin{thm}\label{thm:"a"}\end{thm} \begin{thm}\end{thm} \begin{remark}\label{rem}\end{remark}
        \begin{equation}\label{eq:b}x\end{equation} \begin{figure}\label{fig}\end{figure}
        """;

    private const string Claim = """claim a label "thm:\"a\"", "fig" assert true """;
    private const string Waiver = """waive "eq:b" because "a definition" """;

    public static Test Tests =>
        Group(
            "Cli/Manuscript",
            Ends(
                "claims and waivers cover it",
                Claim + Waiver,
                0,
                "2 numbered results and 1 equation: 1 covered, 1 waived, 1 unlabelled"
            ),
            Ends("an equation has no claim", Claim, 1, "1 unclaimed"),
            Ends("an unfinished claim covers nothing", Claim + "unfinished " + Waiver, 1, "1 unfinished"),
            Ends("a label does not exist", Claim + """label "eq:c" """ + Waiver, 1, "no label 'eq:c'"),
            Ends(
                "a waived label does not exist",
                Claim + Waiver + """waive "gone" because "x" """,
                1,
                "no label 'gone'"
            ),
            Case("a label that is not understood is a gap until it is named", () =>
            {
                using var scratch = new Scratch();
                var paper = scratch.Write(
                    "paper.tex",
                    Paper + "\n\\begin{axiom}\\label{ax}\\end{axiom}\\input{\\next}"
                );
                var report = Command.Run("manuscript", paper, scratch.Write("a.claims", Claim + Waiver));
                Assert.Equal(1, report.Status);
                Assert.Matches(
                    @"unaccounted Label +ax +paper.tex:4\s+it stands in the environment 'axiom'",
                    report.Output
                );
                Assert.Contains("1 label and 1 inclusion: 2 unaccounted", report.Output);
                var named = scratch.Write("a.claims", Claim + Waiver + """waive "ax", "\\next" because "no result" """);
                Assert.Equal(0, Command.Run("manuscript", paper, named).Status);
            }),
            Case("a document may have no result, but a fragment is not taken for one", () =>
            {
                using var scratch = new Scratch();
                var report = Command.Run("manuscript", scratch.Write("a.tex", @"\begin{document}Text.\end{document}"));
                Assert.Equal(0, report.Status);
                Assert.Contains("0 numbered results and 0 equations", report.Output);
                Command
                    .Run("manuscript", scratch.Write("b.tex", "Text."))
                    .AssertRefused("is this the main LaTeX file?");
            }),
            Case("a waiver needs a reason", () =>
                Command.Audit("""waive "a" because " " """).AssertRefused("needs a reason")
            ),
            Case("a starter is unfinished, and overwrites nothing", () =>
            {
                using var scratch = new Scratch();
                var (paper, starter) = (scratch.Write("paper.tex", Paper), scratch.PathOf("paper.claims"));
                Assert.Contains("Claims: none", Command.Run("manuscript", paper).Output);
                Assert.Equal(0, Command.Run("manuscript", paper, "--init").Status);
                var audit = Command.Run("audit", starter, "--json", "-");
                Assert.Equal(3, audit.Status);
                Assert.Equal(
                    ["undecided", "undecided", "undecided"],
                    audit.Json["claims"].AsArray().Select(claim => (string)claim["verdict"])
                );
                var report = Command.Run("manuscript", paper);
                Assert.Equal(1, report.Status);
                Assert.Contains("2 unfinished", report.Output);
                File.WriteAllText(starter, "mine");
                Command.Run("manuscript", "--init", paper).AssertRefused("not overwritten");
                Assert.Equal("mine", File.ReadAllText(starter));
            }),
            Case("the bundled claims cover their paper", () =>
            {
                var report = Command.Run("manuscript", Places.Shared("paper/thomson-zhou.tex"));
                Assert.Equal(0, report.Status);
                Assert.Contains("the bundled paper", report.Output);
                Assert.Contains("14 numbered results and 22 equations", report.Output);
                Assert.Matches(@"Equation \(9\) +eq:const", report.Output);
                Assert.Matches(@"Theorem 14 +thm:broad", report.Output);
            })
        );

    private static Test Ends(string name, string claims, int status, string text) => Case(name, () =>
        {
            using var scratch = new Scratch();
            var report = Command.Run(
                "manuscript",
                scratch.Write("paper.tex", Paper),
                scratch.Write("a.claims", claims)
            );
            Assert.Contains(text, report.Output);
            Assert.Equal(status, report.Status);
        });
}
