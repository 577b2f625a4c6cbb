using System.Globalization;
using FsCheck.Fluent;
using Referee.Algebra;
using Referee.Foundation;
using Referee.Sources.Csv;
using Referee.Sources.Tables;
using static Referee.Checks.Cli.TableTests;

namespace Referee.Checks.Sources;

/// <summary>The numbers in a table's cells, which a claim and <c>referee table</c> must read alike.</summary>
public static class TableNumberTests
{
    private static readonly FsCheck.Gen<(int Sum, int Count)> Means =
        from count in Gen.Choose(1, 100_000)
        from sum in Gen.Choose(count, 1 << 24)
        select (sum, count);

    public static Test Tests => Group("Sources/Table numbers", [.. Columns, .. Graphs, .. SinglePrecision]);

    private static Test[] Columns =>
        [
            Reads("thousands between commas", "x,y\n7,0\n\"3,281\",0\n", "7 3281"),
            Reads("decimals between commas", "x,y\n7,0\n3.281,0\n", "7 3281/1000"),
            Reads("a decimal comma that a later cell shows", "x,y\n\"3,281\",0\n\"0,5\",0\n", "3281/1000 1/2"),
            Reads("a decimal point that a leading zero shows", "x;y\n3.281;0\n0.125;0\n", "3281/1000 1/8"),
            Reads("thousands that a million shows", "x;y\n3.281;0\n1.000.000;0\n", "3281 1000000"),
            Reads("thousands that a decimal comma shows", "x;y\n3.281;0\n-1.000,5;0\n", "3281 -2001/2"),
            Reads("other marks of thousands", "x;y\n3'281;0\n3\u00A0281;0\n3 281,5;0\n", "3281 3281 6563/2"),
            Reads("the mean of a table of circulants", "N;s;AD\n61;11;3,667\n", "3667/1000", "AD"),
            Reads("a mean in the thousands", "N,s,AD\n9,1,\"1,250\"\n9,1,\"1,250.5\"\n", "1250 2501/2", "AD"),
            Reads("lists of jumps as texts", "N;S;D\n41;1,9;4\n", "'1,9'", "S"),
            Reads("a column under a header in two languages", "N;S\nOrdre;Sauts\n41;9\n", "41", "N"),
            Reads("a step that is no jump", "n;step\n4;0,5\n", "1/2", "step"),
            Reads("a mean that is no distance", "network,mean\nring,\"3,281\"\n", "3281", "mean"),
            Reads("a first row of words", "network,x\nring,sparse\nmesh,dense\n", "'sparse' 'dense'"),
            Reads("a column between blanks", "w x y\n1 2.5 3\n", "5/2"),
            Refuses(
                "a point between semicolons",
                "x;y\n7;0\n3.281;0\n",
                "t.csv:3: error: '3.281' in the column x is ambiguous"
            ),
            Refuses("a comma between tabs", "x\ty\n3,281\t0\n", "'3,281' in the column x is ambiguous"),
            Refuses("a point in a table of one column", "x\n3.281\n", "is ambiguous"),
            Refuses("a column with both decimal marks", "x,y\n0.5,0\n\"0,5\",0\n3.281,0\n", "is ambiguous"),
            Refuses("a point beside a column of decimal commas", "x,y\n3.281,\"0,5\"\n", "is ambiguous"),
            Refuses(
                "a damaged cell, which it quotes",
                "x,y\n7,0\n7O,0\n",
                "t.csv:3: error: '7O' in the column x is not a number"
            ),
        ];

    private static Test[] Graphs =>
        [
            Says("an order that its column explains", "N;s;D\n3.281;81;40\n41,0;9;4\n", 0, "2 correct"),
            Says("an ambiguous order", "N;s;D\n3.281;81;40\n", 2, "'3.281' in the column N is ambiguous"),
            Says("thousands in a signature", "Graph;D\nC(3,281; 1, 81);40\nC(3.281; 1, 81);40\n", 0, "2 correct"),
            Says("an order that may have been cut", "Graph;D\nC(3,281, 1, 82);40\n", 2, "is ambiguous"),
            Says("thousands in a list", "Graph;D\nC(3,281; 1, 3,200);40\n", 2, "is ambiguous"),
            Says("thousands in a lone jump", "N,s,D\n41,9,4\n\"3,281\",\"3,200\",40\n", 0, "2 correct"),
            Says("a list that looks like thousands", "N,S,D\n41,\"1,9\",4\n\"5,101\",\"1,101\",50\n", 0, "2 correct"),
            Says("such a list beside a plain order", "N,S,D\n5101,\"1,101\",50\n", 0, "1 correct"),
            Says("one jump or two", "N,S,D\n\"5,101\",\"1,101\",50\n", 2, "'1,101' in the column S is ambiguous"),
        ];

    // The mean of C(61; 1, 11) is 11/3, which is 3.66666675 in single precision.
    private static Test[] SinglePrecision =>
        [
            Says(
                "a mean in single precision",
                "N,s,AD\n61,11,3.6666667\n61,11,3.66666675\n",
                0,
                "1 mean right only in single precision, on line 3"
            ),
            Says(
                "such a mean with the digits of a double",
                "N,s,AD\n61,11,3.6666667461395264\n",
                0,
                "single precision"
            ),
            Says("the next number of single precision is wrong", "N,s,AD\n61,11,3.66666651\n", 1, "1 wrong"),
            Property("single precision is the processor's", Means, mean =>
                Assert.Equal(
                    Rational.Of((long)((float)mean.Sum / mean.Count * (double)(1 << 23)), 1 << 23),
                    BinaryFloat.Single.Nearest(Rational.Of(mean.Sum, mean.Count))
                )
            ),
            Property("a claim's tolerance covers single precision", Means, mean =>
            {
                var exact = Rational.Of(mean.Sum, mean.Count);
                foreach (var format in new[] { "E6", "E7", "E8", "E16" })
                {
                    var text = ((float)mean.Sum / mean.Count).ToString(format, CultureInfo.InvariantCulture);
                    var printed = PrintedNumber.Parse(text, text);
                    Assert.True(printed.IsSinglePrecisionOf(exact), text);
                    Assert.True((exact - printed.Value).Abs() <= printed.WidestError, text);
                    Assert.True(printed.WidestError <= printed.Tolerance + exact / 8_000_000, text);
                }
            }),
        ];

    private static string Column(string table, string name) =>
        string.Join(
            ' ',
            TableText
                .Columns("t.csv", table, [name])
                .Select(row => $"{row.Cells[0].Number?.Value.ToString() ?? $"'{row.Cells[0].Text}'"}")
        );

    private static Test Reads(string name, string table, string cells, string column = "x") =>
        Case($"reads {name}", () => Assert.Equal(cells, Column(table, column)));

    private static Test Refuses(string name, string table, string cause) =>
        Case($"refuses {name}", () =>
            Assert.Contains(cause, Assert.Throws<InputException>(() => Column(table, "x")).Message)
        );
}
