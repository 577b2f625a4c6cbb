using System.Text;
using System.Text.Json;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Oracles;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel;

/// <summary>The kernel's graphs, its rules for distances and maps, and the frame of a certificate.</summary>
public static class GraphRuleTests
{
    /// <summary>A valid certificate.</summary>
    public static string Pentagon => Spheres(Circulant(5, 1), 1, 2, 2);

    private static (string Name, string Certificate, string Reason)[] Wrong =>
        [
            ("an unknown version", Pentagon.Replace("\"format\":1", "\"format\":2"), "format 2 is unknown"),
            ("no version", Pentagon.Replace("format", "form"), "'format' is missing"),
            ("an unknown kind", Pentagon.Replace(":\"facts\"", ":\"rumour\""), "no kind of certificate"),
            ("no facts", Certificate(), "empty"),
            ("a repeated field", Pentagon.Replace("\"order\":5", "\"order\":6,\"order\":5"), "json: malformed"),
            ("an unknown rule", Pentagon.Replace("distances", "trust"), "unknown rule 'trust'"),
            ("an unknown family", Pentagon.Replace("circulant", "torus"), "unknown family"),
            ("a field of another type", Pentagon.Replace(":5", ":\"5\""), "distances: malformed"),
            ("a loop", Spheres(Circulant(5, 5), 1), "a jump is 0"),
            ("an infinite graph", Spheres(Lattice("ej", 0, 0), 1), "the order must be"),
            ("an order past the limit", Spheres(Circulant(Graph.LargestOrder + 1, 1), 1), "the order must be"),
            ("wrong spheres", Spheres(Circulant(5, 1), 1, 4), "other spheres"),
            ("spheres of a disconnected graph", Spheres(Circulant(6, 2), 1, 2), "not connected"),
            ("a short map", Map("cover", Circulant(6, 1), Circulant(3, 1), 0, 1, 2), "a vertex for each vertex"),
            ("a map out of range", Map("cover", Circulant(3, 1), Circulant(3, 1), 0, 1, 3), "a vertex for each vertex"),
            ("a map that is not onto", Map("cover", Circulant(3, 1), Circulant(6, 2), 0, 2, 4), "not onto"),
            ("a map that folds neighbours", Map("cover", Circulant(4, 1), Circulant(2, 1), 0, 1, 0, 1), "no bijection"),
            (
                "a cover as an isomorphism",
                Map("isomorphism", Circulant(6, 1), Circulant(3, 1), 0, 1, 2, 0, 1, 2),
                "orders differ"
            ),
        ];

    public static Test Tests => Group("Kernel/GraphRules", Case("lattice graphs are the oracle's in every sector", () =>
            {
                foreach (
                    var (x, y) in from x in Enumerable.Range(-7, 15)
                    from y in Enumerable.Range(-7, 15)
                    where (x, y) != (0, 0)
                    select (x, y)
                )
                {
                    AssertSame(OracleGraph.EisensteinJacobi(x, y), Lattice("ej", x, y));
                    AssertSame(OracleGraph.Gaussian(x, y), Lattice("gaussian", x, y));
                }
            }), Case("circulants are the oracle's, however the jumps are written", () =>
            {
                var random = new SeededRandom(1);
                for (var n = 1; n < 60; n++)
                {
                    int[] jumps =
                    [
                        .. Enumerable
                            .Range(0, 3)
                            .Select(_ => Literal(random, 2 * n))
                            .Append(n / 2)
                            .Where(jump => jump % n != 0),
                    ];
                    AssertSame(OracleGraph.Circulant(n, jumps.Select(jump => (long)jump)), Circulant(n, jumps));
                }
            }), Case("states distances", () => Assert.Equal(["spheres(Circulant(5, [1])) == [1, 2, 2]: by breadth-first search"], Verify(Pentagon).Established)), Case("states an isomorphism", () => Assert.StartsWith("isomorphic(Circulant(5, [1]), Circulant(5, [2]))", Verify(Map("isomorphism", Circulant(5, 1), Circulant(5, -2), 0, 2, 4, 1, 3)).Established[0])), Case("states a cover", () => Assert.StartsWith("covers(Circulant(6, [1]), Circulant(3, [1]))", Verify(Map("cover", Circulant(6, 1), Circulant(3, 1), 0, 1, 2, 0, 1, 2)).Established[0])), Group("refuses", Wrong.Select(wrong => Case(wrong.Name, () => AssertRejected(wrong.Reason, () => Verify(wrong.Certificate))))), Case("refuses every truncation", () => Assert.All(Enumerable.Range(0, Pentagon.Length), length => AssertRejected("json: malformed", () => Verify(Pentagon[..length])))), Case("judges damaged maps as the oracles do", MutateMaps));

    private static void MutateMaps()
    {
        var (random, accepted) = (new SeededRandom(2), 0);
        for (var round = 0; round < 500; round++)
        {
            var order = 4 + random.Below(6);
            var (n, jump) = (order * (1 + random.Below(2)), 2 + random.Below(order - 2));
            int[] map = [.. Enumerable.Range(0, n).Select(v => (v + round) % order)];
            var (u, v) = (random.Below(n), random.Below(n));
            if (round % 2 == 0)
                (map[u], map[v]) = (map[v], map[u]);
            var isCover = Covers.IsCover(
                OracleGraph.Circulant(n, [1, jump]),
                OracleGraph.Circulant(order, [1, jump]),
                map
            );
            Assert.Equal((isCover, isCover && n == order), (Accepts("cover"), Accepts("isomorphism")));
            accepted += isCover ? 1 : 0;

            bool Accepts(string rule) =>
                Passes(() => Verify(Map(rule, Circulant(n, 1, jump), Circulant(order, 1, jump), map)));
        }
        Assert.InRange(accepted, 100, 400);
    }

    private static void AssertSame(OracleGraph expected, object parameters)
    {
        var graph = Graph.Read(JsonSerializer.SerializeToElement(parameters));
        Assert.Equal(Distances.From(expected, 0), graph.Distances);
        for (var v = 0; v < graph.Order; v++)
            Assert.Equal(expected.Neighbours(v).Order(), graph.Neighbours(v).Order());
    }

    private static Theorem Verify(string certificate) => Theorem.Verify(Encoding.UTF8.GetBytes(certificate));

    private static object Circulant(int order, params int[] jumps) =>
        new
        {
            family = "circulant",
            order,
            jumps,
        };

    private static object Lattice(string family, int x, int y) =>
        new
        {
            family,
            x,
            y,
        };

    private static string Spheres(object graph, params int[] spheres) =>
        Certificate(
            new
            {
                rule = "distances",
                graph,
                spheres,
            }
        );

    private static string Map(string rule, object graph, object target, params int[] map) =>
        Certificate(
            new
            {
                rule,
                graph,
                target,
                map,
            }
        );

    private static string Certificate(params object[] facts) =>
        JsonSerializer.Serialize(
            new
            {
                format = 1,
                kind = "facts",
                facts,
            }
        );
}
