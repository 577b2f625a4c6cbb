using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Documents.Graphs;

namespace Referee.Checks.Cli;

/// <summary><c>referee info</c> and <c>referee list</c> say what they measured, what a formula gave, and what they do not know.</summary>
public static class InfoAndListTests
{
    public static Test Tests =>
        Group(
            "Cli/Graph profiles",
            Shows(
                "TL(49, 31, 30, 1)",
                "EJ graph: EJ(5, 3),",
                "diameter: 4\n",
                "spheres: 1, 6, 12, 18, 12:",
                "mean distance: 11/4,",
                "Wiener index: 3234\n",
                "edge-forwarding index: 44\n",
                "gossip time: 8\n",
                "broadcast time: 6\n",
                "covers: EJ(2, 1) 7-fold\n"
            ),
            Shows("TL(21, 10, 8, 2)", "EJ graph: EJ(4, 1),", "Frobenius: not an FFC"),
            Shows("EJ(4, 2)", "circulant: not by its group", "covers: EJ(2, 1) 4-fold\n"),
            Shows("Circulant(10, [1, 2])", "EJ graph: none", "covers: Circulant(5, [1, 2]) 2-fold\n"),
            Shows("Circulant(12, [3])", "3 copies of Circulant(4, [1])", "gossip time: none", "chromatic number: 2\n"),
            Shows("Circulant(1, [])", "diameter: 0\n", "mean distance: none"),
            Shows(
                "EJ(3 * 10^15, 1)",
                "diameter: 2000000000000000: (by Theorem 6, not measured)",
                "broadcast time: not computed"
            ),
            Shows("Circulant(10^30, [1, 7])", "distances: not measured"),
            Shows(
                "Graph(3, v -> if v == 0 then [1, 2] else [0])",
                "degree: from 1 to 2",
                "diameter: 2\n",
                "Wiener index: 4\n"
            ),
            Case("an optimum out of reach is an interval", () =>
                Assert.Matches(
                    @"independence number +between \d+ and \d+",
                    Command.Run("info", "EJ(12, 7)", "--work", "1e6").Output
                )
            ),
            Case("lists one row for each pair of roots", () =>
                Assert.All(Enumerable.Range(1, 300).Append(1729), n =>
                    Assert.Equal(
                        Enumerable
                            .Range(1, n / 2)
                            .Where(a => n % 6 == 1 && (a * a - a + 1) % n == 0)
                            .Select(a => $"{a}"),
                        Roots(string.Join('\n', FrobeniusList.Lines(n)))
                    )
                )
            ),
            Case("lists a small order in full", () => Assert.Equal(
                    """
                    2 FFCs of order 91 = 7 * 13
                    root  jumps      EJ generator  diameter
                    10    1, 9, 10   9 + rho       6
                    17    1, 16, 17  6 + 5*rho     5
                    Diameters are measured by a search.

                    """,
                    Command.Run("list", "91").Output
                )),
            Case("lists an order of 30 digits", () =>
            {
                var n = BigInteger.Pow(7, 32) * 13 * 19;
                var output = Command.Run("list", $"{n}").Output;
                Assert.Equal(
                    4,
                    Roots(output)
                        .Select(root => BigInteger.Parse(root, CultureInfo.InvariantCulture))
                        .Distinct()
                        .Count(a => (a * a - a + 1) % n == 0)
                );
                Assert.EndsWith("by Theorem 6, not measured.\n", output);
            }),
            Case("tells none from unknown", () =>
            {
                Assert.Equal(
                    new(0, "no FFC has order 25: its prime factor 5 is not 1 mod 6\n", ""),
                    Command.Run("list", "5^2")
                );
                Command.Run("list", "(2^89 - 1) * (2^107 - 1)", "--work", "1e5").AssertRefused("could not be factored");
                Command.Run("list", "7/2").AssertRefused("positive integer");
                Command.Run("list", "0").AssertRefused("positive integer");
            })
        );

    private static IEnumerable<string> Roots(string table) =>
        Regex.Matches(table, @"(?m)^\d+(?=  )").Select(root => root.Value);

    private static Test Shows(string graph, params string[] parts) => Case(graph, () =>
        {
            var run = Command.Run("info", graph);
            Assert.Equal((0, ""), (run.Status, run.Error));
            Assert.All(parts, part => Assert.Contains(part, Regex.Replace(run.Output, "  +", ": ")));
        });
}
