using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

/// <summary>Compares isomorphism classes and the orders of automorphism groups with McKay and Piperno's nauty.</summary>
public static class NautyTests
{
    public static Test Tests =>
        Group(
            "Oracles/nauty",
            Agrees("every circulant up to order 20", Enumerable.Range(1, 20).SelectMany(Circulants)),
            Agrees(
                "EJ and Gaussian graphs",
                from c in Enumerable.Range(1, 13)
                from d in Enumerable.Range(0, 14)
                from graph in new[] { OracleGraph.EisensteinJacobi(c, d), OracleGraph.Gaussian(c, d) }
                select graph
            ),
            Agrees(
                "cubic graphs of little symmetry",
                Enumerable.Range(0, 300).Select(seed => new SeededRandom((ulong)seed).Lift(Complete(4), 3 + seed % 3))
            )
        );

    private static Test Agrees(string name, IEnumerable<OracleGraph> family) => Case(name, () =>
        {
            var graphs = family.ToList();
            var defined = graphs.ConvertAll<(int, Func<int, int, bool>)>(graph => (graph.Order, graph.AreAdjacent));
            var forms = Nauty.CanonicalForms(defined);
            Assert.Equal(Nauty.AutomorphismCounts(defined), graphs.Select(graph => Automorphisms.Count(graph)));
            foreach (var alike in graphs.Zip(forms).GroupBy(pair => (pair.First.Order, pair.First.EdgeCount)))
            {
                var distinctForms = alike.Select(pair => pair.Second).Distinct().ToList();
                Assert.Equal(
                    alike.Select(pair => distinctForms.IndexOf(pair.Second)),
                    IsomorphismTests.Classes(alike.Select(pair => pair.First))
                );
            }
        });
}
