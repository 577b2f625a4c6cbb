using System.Text;
using Referee.Sources.Tables;

namespace Referee.Checks.Cli;

/// <summary><c>referee table</c> on published tables, on the ways a table is saved, and on each way a row can be wrong.</summary>
public static class TableTests
{
    private const string Header = "Signature;Diameter;Mean distance\n";
    private const string Row = "\"C(37; 1, 5, 8)\";3;2,16667\n";
    private const string Bilingual = "Сигнатура;Диаметр;Среднее расстояние\n" + Header + Row;

    public static Test Tests =>
        Group(
            "Cli/Table",
            Published("romanov/3-00037.csv", "31 rows: 31 correct"),
            Published("romanov/3-00055-ring.csv", "3 rows: 3 correct"),
            Published("romanov/3-00737-ring.csv", "12 rows: 12 correct"),
            Published("romanov/dim2-dense-gaussian.csv", "49 rows: 49 correct"),
            Published("romanov/dim3-optimal-summary.csv", "504 rows: 504 correct"),
            Published("monakhov/circ-opt-min-aver-dist-5-4100.csv", "8,499 rows: 8,499 correct"),
            Case("refuses the published families", () =>
                Command
                    .Run("table", Places.Shared("public-data/monakhov/dataset-circ-ideal-families-1756-1.csv"))
                    .AssertRefused("a table of families")
            ),
            Case("finds the published rows that are not optimal", () =>
            {
                var run = Command.Run(
                    "table",
                    Places.Shared("public-data/romanov/dim3-optimal-summary.csv"),
                    "--optimal",
                    "--json",
                    "-"
                );
                var beaten = run.Json["rows"].AsArray().Where(row => (string)row["optimality"] != "optimal");
                Assert.Equal(
                    ["C(312", "C(320", "C(488", "C(492"],
                    beaten.Select(row => ((string)row["better"]["graph"]).Split(';')[0])
                );
                Assert.Equal((1, 1), (run.Status, (int)run.Json["format"]));
            }),
            Says("passes over any number of empty columns", $"n,s,d{new string(',', 16_000)}\n13,5,2", 0, "1 correct"),
            Says(
                "loses no row behind a repeated header",
                "n,s,d\n13,5,2\nn,s,d,13,5,9",
                2,
                ":3: error: the row has 6 cells"
            ),
            Says(
                "names the limit on a decimal",
                $"n,s,mean\n13,5,1.{new string('6', 400)}",
                2,
                "limit of 400 characters"
            ),
            Case("reads UTF-16 and Windows-1251", () =>
            {
                using var scratch = new Scratch();
                foreach (var encoding in new[] { Encoding.Unicode, TableText.Legacy })
                {
                    File.WriteAllText(scratch.PathOf("t.csv"), Bilingual, encoding);
                    Assert.Contains(
                        "1 row: 1 correct",
                        Command.Run("table", scratch.PathOf("t.csv"), "--diameter", "Диаметр").Output
                    );
                }
            }),
            Says(
                "title and blank rows",
                "Circulant\nTable 3, 2024\n\nN\tjumps\tD\n\n37\t1, 5, 8\t3\n\t\t\n",
                0,
                "1 row: 1 correct"
            ),
            Says("a bare signature", Header + "C(55;1;5;21);3;2,44\nC_37(1, 5, 8);3;13/6\n", 0, "2 rows: 2 correct"),
            Says("numbered jumps", "n,s1,s2,s3,diameter\n37,1,5,8,3\n13,1,5,,2\n", 0, "2 rows: 2 correct"),
            Says("jumps numbered from 2", "n,s2,s3,diameter\n37,5,8,3\n", 0, "assumed"),
            Says("a lone jump", "N,s,D\n13,5,2\n", 0, "C(N; 1, s)"),
            Says("a lone jump as listed", "N,s,D\n13,5,2\n", 1, "the diameter is 6, not 2", "--jump-one", "listed"),
            Says("lone jumps among lists", "N,s,D\n13,5,2\n13,1 5,2\n", 2, "--jump-one"),
            Says("ignored columns", "N,s,D,cost\n13,5,2,9\n", 0, "ignored: 'cost'"),
            Says("no header", Row + Row, 0, "2 rows: 2 correct", "--signature", "1", "--diameter", "2"),
            Says("a column turned off", "N,s,D,AD\n13,5,9,1.67\n", 0, "ignored: 'D'", "--diameter", "none"),
            Says("a missing column", Header + Row, 2, "there is no column x", "--mean", "x"),
            Says("two diameters", "N,s,d,D\n13,5,4,2\n", 2, "choose one with --diameter"),
            Says(
                "a wrong diameter",
                Header + Row + "C(37;1;5;8);4;2,17\n",
                1,
                "t.csv:3: C(37; 1, 5, 8): wrong: the diameter is 3, not 4"
            ),
            Says("a wrong order", "N,S,D\n38,C(37;1;5;8),3\n", 1, "the order is 37, not 38"),
            Says("a disconnected graph", "N,S,D\n12,2 4,2\n", 1, "not connected"),
            Says("a tie", "N,s,AD\n9,1,2.5\n9,1,2\n9,1,3\n", 0, "3 correct"),
            Says("a trailing zero", "N,s,AD\n13,5,1.70\n", 1, "5/3 = 1.666666..., not 1.70"),
            Says("a truncated mean", "N,s,AD\n13,5,1.666\n", 1, "right if truncated"),
            Says("a mean over N", "N,s,AD\n13,5,1.538\n", 1, "right if divided by N"),
            Says(
                "the last place of a double",
                "N,s,AD\n13,5,1.6666666666666665\n13,5,1.6666666666666661\n",
                1,
                "1 correct, 1 wrong"
            ),
            Says("nothing to check", "N,s\n13,5\n", 2, "nothing to check"),
            Says("no rows", Header, 2, "no rows"),
            Says("a damaged first row", Header + "n/a;n/a;n/a\n" + Row, 2, "t.csv:2: error"),
            Says("an empty cell", Header + Row + "C(37;1;5;8);;2,17\n", 2, "t.csv:3: error"),
            Says("a loop", "N,s,D\n13,13,2\n", 2, "0 modulo 13"),
            Says("a row past its budget", Header + Row, 3, "1 undecided", "--work", "1"),
            Says("an optimal row above the counting bound", "N,S,D\n22,1 4 8,3\n", 0, "1 optimal", "--optimal"),
            Says(
                "a search cut short",
                "N,S,D\n466,1 164 204,8\n",
                3,
                "diameters: 1 undecided",
                "--optimal",
                "--work",
                "500"
            ),
            Says(
                "a row beaten by another",
                "N,s,D\n13,2,3\n13,5,2\n",
                1,
                "C(13; 1, 5) has 2, the least possible",
                "--optimal"
            )
        );

    private static Test Published(string file, string totals) => Case($"reads {file}", () =>
        {
            var run = Command.Run("table", Places.Shared($"public-data/{file}"));
            Assert.Equal((0, totals), (run.Status, run.Output.TrimEnd().Split('\n')[^1]));
        });

    internal static Test Says(string name, string table, int status, string words, params string[] options) =>
        Case(name, () =>
        {
            using var scratch = new Scratch();
            var run = Command.Run(["table", scratch.Write("t.csv", table), .. options]);
            Assert.Contains(words, run.Output + run.Error);
            Assert.Equal(status, run.Status);
        });
}
