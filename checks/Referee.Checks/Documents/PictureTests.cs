using System.Globalization;
using System.Xml.Linq;
using Referee.Audit;
using Referee.Audit.Scenes;
using Referee.Documents.Pictures;
using Referee.Foundation;
using Referee.Language;
using Referee.Networks;

namespace Referee.Checks.Documents;

public static class PictureTests
{
    private const string Ffc = "forall (n, a) in frobenius let G = TL(n, a, a - 1, 1)";

    public static Test Tests =>
        Group(
            "Documents/Pictures",
            Case("the first sector of TL(49, 31, 30, 1) is that of Figure 1", () =>
                Assert.Equal(
                    [1, 2, 3, 4, 14, 32, 33, 34],
                    Tiling
                        .TryBuild(Circulant.TripleLoop(49, 31, 30, 1), null)
                        .Sector.Select(spot => spot.Vertex)
                        .Order()
                )
            ),
            Case("the first sector is that of Algorithm 1 for either root", () =>
            {
                foreach (var ffc in Enumerable.Range(1, 40).SelectMany(k => FrobeniusCirculant.AllOfOrder(6 * k + 1)))
                foreach (var a in new[] { ffc.Root, ffc.Order + 1 - ffc.Root })
                    Assert.Equal(
                        DistanceDiagram
                            .Build(FrobeniusCirculant.Of(ffc.Order, a))
                            .Cells.Select(cell => (int)((cell.I + cell.J * a) % ffc.Order))
                            .Order(),
                        Tiling.TryBuild(ffc.Graph, (1, a)).Sector.Select(spot => spot.Vertex).Order()
                    );
            }),
            Case("every vertex has one home, at its distance, beside its neighbours", () =>
            {
                foreach (
                    var (network, isTiled) in new (Network, bool)[]
                    {
                        (LatticeNetwork.EisensteinJacobi(3, 3), true),
                        (LatticeNetwork.EisensteinJacobi(-5, 2), true),
                        (LatticeNetwork.Gaussian(4, 2), true),
                        (Circulant.Of(30, [4, 9]), true),
                        (Circulant.Of(40, [3, 7, 10]), true),
                        (Circulant.Of(12, [2, 3, 4]), false),
                        (Circulant.Of(12, [2, 4]), false),
                        (Circulant.Of(1, []), false),
                    }
                )
                {
                    var layout = Layout.Of(network);
                    var homes = layout.Spots.Where(spot => spot.IsHome).OrderBy(spot => spot.Vertex).ToList();
                    Assert.Equal(isTiled, layout is Tiling);
                    Assert.Equal(Search.Distances(network), homes.Select(spot => spot.Depth));
                    Assert.All(homes, home =>
                        Assert.Equal(
                            network.Neighbours(home.Vertex).Select(v => (int)v),
                            layout.Predecessors(home).Select(spot => spot.Vertex).Order()
                        )
                    );
                    Assert.DoesNotContain("NaN", Illustrator.Tessellation(network).Svg);
                }
            }),
            Case("a large graph is refused, or gets no picture", () =>
            {
                Assert.Throws<BudgetExceededException>(() =>
                    Illustrator.Tessellation(LatticeNetwork.EisensteinJacobi(BigInteger.Pow(10, 20), 1))
                );
                Assert.Throws<BudgetExceededException>(() => Illustrator.Tessellation(Circulant.Of(1000, [1, 2])));
                Assert.Empty(Pictures("assert diameter(EJ(30, 1)) == 1"));
            }),
            Case("a claim that holds has no picture", () => Assert.Empty(Pictures("assert diameter(EJ(2, 1)) == 1"))),
            Shows("assert sphere(EJ(2, 2), 2) == 2", "distances", "Circled: the 5 vertices at distance 2."),
            Shows("assert diameter(Gaussian(3, 2)) == 1", "distances", "Circled: the 8 vertices at distance 2."),
            Shows(
                "let G = TL(49, 31, 30, 1) assert shortest_paths(G, 0, 53) == 1",
                "distances",
                "every shortest path from 0 to 4."
            ),
            Shows(
                "assert all(h in list(v in neighbours(Circulant(9, [1, 3]), 0): v): h < 4)",
                "distances",
                "Circled: h = 6."
            ),
            Shows(
                "assert any(k in 1..1 where order(EJ(3, k)) < k: isomorphic(EJ(1, 4), EJ(k, 1)))",
                "distances",
                "diagram of EJ(1, 4)."
            ),
            Shows(
                "assert chromatic_number(TL(13, 4, 3, 1)) == 4",
                "colouring",
                "TL(13, 4, 3, 1) with 5 colours. Fewer do not"
            ),
            Shows("assert independence_number(Circulant(7, [1])) == 4", "independent", "of size 3"),
            Shows("assert gossip_time(Gaussian(3, 2)) == 2", "gossip", "A gossip of 3 steps"),
            Shows("assert not broadcast_fits(EJ(2, 1), [(3, 2, 2)])", "broadcast", "Circled: 3, due in step 2."),
            Shows("assert is_broadcast(Circulant(3, [1]), [(1, 0, 1), (1, 0, 2)])", "broadcast", "It is not valid."),
            Shows("assert is_broadcast(Circulant(5, [1]), [(1, 0, 2)])", "distances", "The graph Circulant(5, [1])."),
            Case("a word whose arguments vary in a loop marks nothing", () =>
                Assert.DoesNotContain(
                    "Circled",
                    Pictures("assert sum(t in 0..diameter(EJ(3, 1)): sphere(EJ(3, 1), t)) == 1").Single().Caption
                )
            ),
            Case("a broadcast informs each vertex in one of its steps", () =>
            {
                var picture = Pictures("assert broadcast_time(TL(13, 4, 3, 1)) == 9").Single();
                var steps = XElement
                    .Parse(picture.Svg)
                    .Elements()
                    .Where(part => part.Attribute("data-step") is not null)
                    .ToList();
                Assert.Equal(Enumerable.Range(1, 4), steps.Select(step => (int)step.Attribute("data-step")).Distinct());
                Assert.Equal((4, 12), (picture.Steps, steps.Elements().Count(part => part.Name.LocalName == "text")));
            }),
            Case("a trend has both sides of each case, the measured one first", () =>
            {
                var trend = TrendOf("forall k in 1..5 assert 6 == sphere(EJ(k + 1, k), k)");
                Assert.Equal(["sphere(EJ(k + 1, k), k)", "6"], trend.Sides);
                Assert.Equal(
                    ["7: 6 6 False", "19: 12 6 True", "37: 18 6 True", "61: 24 6 True", "91: 30 6 True"],
                    trend.Points.Select(point => $"{point.Order}: {string.Join(' ', point.Values)} {point.Fails}")
                );
            }),
            Case("a trend reaches a late counterexample", () =>
                Assert.Equal(500, TrendOf("forall n in 1..1000 assert n < 500").Points.First(point => point.Fails).Size)
            ),
            Case("a trend leaves out the cases that another condition decides", () =>
                Assert.Equal(
                    [1, 2, 4, 6],
                    TrendOf("forall n in 1..7 assert n mod 2 == 0 implies n < 3")
                        .Points.Select(point => (int)point.Size)
                )
            ),
            Case("pictures are the same each time and in any locale, and users' text stays text", () =>
            {
                const string Clauses = $"{Ffc} assert diameter(G) < 2";
                var (pictures, culture) = (Pictures(Clauses), CultureInfo.CurrentCulture);
                var commas = (CultureInfo)culture.Clone();
                commas.NumberFormat.NumberDecimalSeparator = ",";
                CultureInfo.CurrentCulture = commas;
                try
                {
                    Assert.Equal(pictures, Pictures(Clauses));
                }
                finally
                {
                    CultureInfo.CurrentCulture = culture;
                }
                Assert.Equal(["distances", "values"], pictures.Select(picture => picture.Name));
                var text = Pictures("forall n in 1..5 assert n == (if n<3 then n else 0)").Single().Svg;
                Assert.Contains("if n<3 then", XElement.Parse(text).Value);
            })
        );

    private static Test Shows(string clauses, string name, string phrase) => Case(clauses, () =>
        {
            var picture = Pictures(clauses)[0];
            Assert.Equal((name, "svg"), (picture.Name, XElement.Parse(picture.Svg).Name.LocalName));
            Assert.Contains(phrase, picture.Caption);
        });

    private static IReadOnlyList<Picture> Pictures(string clauses) =>
        Illustrator.For(Specification.Parse($"claim c {clauses}"), Audited(clauses));

    private static Trend TrendOf(string clauses) =>
        Scene.Of(Specification.Parse($"claim c {clauses}"), Audited(clauses)).Trend();

    private static Referee.Audit.Results.ClaimResult Audited(string clauses) =>
        Auditor.Run(Specification.Parse($"claim c {clauses}"), new AuditOptions { Samples = 0, Proves = false }).Claims[
            0
        ];
}
