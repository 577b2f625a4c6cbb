using System.Text;

namespace Referee.Checks.Schemes;

/// <summary><c>referee validate</c> on clean, ordinary, invalid and unreadable files.</summary>
public static class ValidateCommandTests
{
    private const string Clean = "time,from,to\n1,0,1\n2,1,2\n2,0,3\n";
    private const string Valid = "valid broadcast: 2 steps, 3 calls\n";

    public static Test Tests =>
        Group(
            "Schemes/Validate",
            Reads("clean", Clean),
            Reads("CRLF", Clean.Replace("\n", "\r\n")),
            Reads("CR, and none at the end", Clean.TrimEnd().Replace('\n', '\r')),
            Reads("a byte-order mark", Clean, Encoding.UTF8),
            Reads("UTF-16 with tabs", Clean.Replace(',', '\t'), Encoding.Unicode),
            Reads("UTF-16 without a mark", Clean, new UnicodeEncoding(bigEndian: true, byteOrderMark: false)),
            Reads("a legacy code page", "Réseau\n" + Clean, Encoding.Latin1),
            Reads("a declared separator", "sep=:\n" + Clean.Replace(',', ':')),
            Reads(
                "titles, blanks and comments",
                "A 5\" plan, from me;;\n\ntime;from;to\n;;\n1;0;1\n# next\n\ntime;from;to\n2;1;2\n2;0;3;;\n"
            ),
            Reads("other columns", "Note, TO ,\"Time\",from\n\"a,\n\"\"b\"\"\",1,1,0\n,\"2\", 2 ,1\n,3,2,0\n"),
            Reads("spelt numbers", "time;from;to\n1.0;0,0;+1\n2,00;1.000000000000000000e+00;02\n2;0;3\n"),
            Case("the line counts titles, blanks and quoted line breaks", () =>
                Assert.Equal(
                    new(1, "invalid broadcast: line 6: 0 and 2 are not adjacent (rule: only along edges)\n", ""),
                    Validate("broadcast", "Plan\r\ntime,from,to,note\r\n1,0,1,\"a\r\nb\"\r\n\r\n2,0,2\r\n")
                )
            ),
            Case("an omission has no line", () =>
                Assert.Equal(
                    new(
                        1,
                        "invalid gossip: end of file: 1 never receives the message of 0 (rule: everyone ends up informed)\n",
                        ""
                    ),
                    Validate("gossip", "time,from,to,message\n")
                )
            ),
            Case("the source is the one given", () =>
                Assert.StartsWith(
                    "invalid broadcast: line 2: 0 sends the message of 1 at time 1, but has not",
                    Validate("broadcast", Clean, null, "--source", "1").Output
                )
            ),
            Case("a routing has its figures", () =>
                Assert.Equal(
                    new(
                        0,
                        "valid routing: edge load 5 (not uniform, least 3), arc load 3 (not uniform, least 1), shortest paths\n",
                        ""
                    ),
                    Validate(
                        "routing",
                        "from,to,path\n0,2,0 1  2\n2,0,\"2 1 0\"\n1,3,1 2 3\n3,1,3 0 1\n"
                            + string.Concat(
                                Enumerable
                                    .Range(0, 4)
                                    .Select(u =>
                                        $"{u},{(u + 1) % 4},{u} {(u + 1) % 4}\n{(u + 1) % 4},{u},{(u + 1) % 4} {u}\n"
                                    )
                            )
                    )
                )
            ),
            Refuses("", ":1: error: expected a header"),
            Refuses("time,from,too\n", "there is no column to"),
            Refuses("time,from,to,To\n", "two columns are named to"),
            Refuses(Clean + "1.5,0,1\n", ":5: error: '1.5' in the column time is not a whole number"),
            Refuses(Clean + "1,1e-40,1\n", "is not a whole number"),
            Refuses(Clean + "#N/A,0,1\n", "'#N/A' in the column time"),
            Refuses(Clean + "#DIV/0!,0,1\n", "'#DIV/0!' in the column time"),
            Refuses(Clean + "3,0\n", ":5: error: the cell in the column to is empty"),
            Refuses(Clean + "3,0,1,2\n", "the row has 4 cells"),
            Refuses(Clean + "99999999999,0,1\n", "past the limit"),
            Refuses("time;from;to\n1.000;0;1\n", "is ambiguous"),
            Refuses("time,from,to,note\n1,0,1,5\" wide\n2,1,2,\n2,0,3,\n", ":2: error: a quotation mark is not closed"),
            Refuses("PK\u0003\u0004\0\0", "not a text file"),
            Case("bad arguments are refused", () =>
            {
                Validate("gosip", Clean).AssertRefused("gossip");
                Validate("gossip", Clean, null, "--source", "1").AssertRefused("has no source");
                Validate("broadcast", Clean, null, "--source", "4").AssertRefused("is not a vertex");
                Command.Run("validate", "gossip", "7", "absent.csv").AssertRefused("is not a graph");
                Command.Run("validate", "gossip", "EJ(2, 1)", "absent.csv").AssertRefused("no such file");
                Command
                    .Run("validate", "routing", "Circulant(10001, [1])", "absent.csv")
                    .AssertRefused("the limit is 10,000");
            })
        );

    private static Command Validate(string kind, string text, Encoding encoding = null, params string[] options)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("scheme.csv"), text, encoding ?? new UTF8Encoding(false));
        return Command.Run(["validate", kind, "Circulant(4, [1])", scratch.PathOf("scheme.csv"), .. options]);
    }

    private static Test Reads(string name, string text, Encoding encoding = null) =>
        Case(name, () => Assert.Equal(new(0, Valid, ""), Validate("broadcast", text, encoding)));

    private static Test Refuses(string text, string cause) =>
        Case($"refuses with {cause}", () => Validate("broadcast", text).AssertRefused(cause));
}
