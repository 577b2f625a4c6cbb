using System.Text;
using System.Text.Json;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Oracles;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel;

/// <summary>Truncated certificates, and the rules for maps against the oracles.</summary>
public static class GraphRuleTests
{
    /// <summary>A valid certificate.</summary>
    public static string Pentagon => Spheres(Circulant(5, 1), 1, 2, 2);

    public static Test Tests =>
        Group(
            "Kernel/GraphRules",
            Case("refuses every truncation", RefusesTruncations),
            Case("judges damaged maps as the oracles do", MutateMaps)
        );

    private static void RefusesTruncations()
    {
        for (var length = 0; length < Pentagon.Length; length++)
            AssertRejected("json: malformed", () => Verify(Pentagon[..length]));
    }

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

    private static Theorem Verify(string certificate) => Theorem.Verify(Encoding.UTF8.GetBytes(certificate));

    private static object Circulant(int order, params int[] jumps) =>
        new
        {
            family = "circulant",
            order,
            jumps,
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
