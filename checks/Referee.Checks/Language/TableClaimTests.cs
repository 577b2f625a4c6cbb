using Referee.Audit;
using Referee.Audit.Results;
using Referee.Foundation;
using Referee.Language;

namespace Referee.Checks.Language;

/// <summary>Claims that range over the rows of a table.</summary>
public static class TableClaimTests
{
    private const string Table = "N;s;D;AD;Edge count;Kind\n13;5;2;1,67;26;dense\n25;7;4;2,33;50;dense\n";

    public static Test Tests =>
        Group(
            "Language/Tables",
            Gives(
                "the graphs",
                """(n, S, D, mean) in table("t.csv") assert diameter(Circulant(n, S)) == D""",
                Verdict.Refuted
            ),
            Gives(
                "the mean at its precision",
                """(n, S, m, e) in table("t.csv", "order", "jumps", "mean", "tolerance") assert abs(mean_distance(Circulant(n, S)) - m) <= e and e == 1/200""",
                Verdict.Holds
            ),
            Gives(
                "a column beside the jumps",
                """(S, e, l) in table("t.csv", "jumps", "edge count", "line") assert (S, e, l) == ([1, 5], 26, 2) or l == 3""",
                Verdict.Holds
            ),
            Gives(
                "any columns",
                """(n, e, k) in table("t.csv", "N", "Edge count", "Kind") assert e == 2*n and k == "dense" """,
                Verdict.Holds
            ),
            Gives("one column", """n in table("t.csv", "N") assert n == 13""", Verdict.Refuted),
            Refuses("a damaged row", Table + "41;9;?;3;82;dense\n", "table(\"t.csv\")", "t.csv:4: error"),
            Refuses("a damaged cell", Table + "41;9;?;3;82;dense\n", "table(\"t.csv\", \"D\")", "t.csv:4: error"),
            Refuses(
                "two orders",
                "N,Graph\n40,C(41; 1, 9)\n",
                """table("t.csv", "order", "jumps")""",
                "t.csv:2: error: the signature has the order 41"
            ),
            Gives(
                "both orders",
                """(n, S, m) in table("t.csv", "order", "jumps", "N") assert n == m + 1""",
                Verdict.Holds,
                "N,Graph\n40,C(41; 1, 9)\n"
            ),
            Gives(
                "thousands",
                """(n, S, e) in table("t.csv", "order", "jumps", "edges") assert e == 2*n""",
                Verdict.Holds,
                "N,s,edges\n41,9,82\n\"3,281\",81,\"6,562\"\n"
            ),
            Gives(
                "a mean in single precision",
                """(n, S, m, e) in table("t.csv", "order", "jumps", "mean", "tolerance") assert abs(mean_distance(Circulant(n, S)) - m) <= e""",
                Verdict.Holds,
                "N,s,AD\n61,11,3.66666675\n"
            ),
            Refuses("a missing mean", "N,s,D\n13,5,2\n", "table(\"t.csv\")", "no column for the mean"),
            Refuses("a missing file", Table, "table(\"u.csv\")", "there is no file"),
            Refuses("a computed name", Table, "table(1)", "in quotation marks"),
            Case("the table is kept with the claims", () =>
            {
                var first = Load(Table, """n in table("t.csv", "N") assert n > 0""");
                Assert.Single(
                    Specification.Load(first.Roots, sources: new(first.Sources.Folder, first.Sources.Texts)).Claims
                );
            })
        );

    private static Specification Load(string table, string clauses)
    {
        using var scratch = new Scratch();
        scratch.Write("t.csv", table);
        return Specification.Load([scratch.Write("c.claims", $"claim c forall {clauses}")]);
    }

    private static Test Gives(string name, string clauses, Verdict verdict, string table = Table) => Case(name, () =>
        {
            var found = Auditor.Run(Load(table, clauses), new()).Claims[0].Verdict;
            Assert.Equal(verdict, found == Verdict.Proved ? Verdict.Holds : found);
        });

    private static Test Refuses(string name, string table, string call, string cause) =>
        Case($"refuses {name}", () =>
            Assert.Contains(
                cause,
                Assert.Throws<InputException>(() => Load(table, $"row in {call} assert true")).Message
            )
        );
}
