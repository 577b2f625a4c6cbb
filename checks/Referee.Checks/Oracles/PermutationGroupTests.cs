using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class PermutationGroupTests
{
    public static Test Tests =>
        Group(
            "Oracles/PermutationGroup",
            Property(
                "agrees with the list of elements",
                Seeds,
                random =>
                {
                    var degree = 1 + random.Below(6);
                    int[][] generators = [.. Enumerable.Range(0, random.Below(4)).Select(_ => random.Shuffled(degree))];
                    var (group, elements) = (
                        PermutationGroup.Generated(degree, generators),
                        BruteForce.Closure(degree, generators)
                    );
                    var (first, second) = (random.Below(degree), random.Below(degree));
                    var transitive = elements.DistinctBy(element => element[0]).Count() == degree;
                    var mostFixed = elements
                        .Skip(1)
                        .Select(element => element.Index().Count(point => point.Item == point.Index))
                        .DefaultIfEmpty()
                        .Max();
                    Assert.Equal(elements.Count, group.Order);
                    Assert.Equal(
                        (transitive, transitive && mostFixed == 0, transitive && mostFixed == 1),
                        (group.IsTransitive, group.IsRegular, group.IsFrobenius)
                    );
                    elements.RemoveAll(element => element[first] != first);
                    Assert.Equal(
                        elements.Select(element => element[second]).Distinct().Order(),
                        group.Stabiliser(first).Orbit(second)
                    );
                    Assert.Equal(
                        elements.Count(element => element[second] == second),
                        group.Stabiliser(first).Stabiliser(second).Order
                    );
                },
                count: 400
            ),
            Case("the Mathieu group M11 has order 7920", () => Assert.Equal(
                    7920,
                    PermutationGroup
                        .Generated(
                            11,
                            [
                                [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0],
                                [0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7],
                            ]
                        )
                        .Order
                )),
            Case("a cube root of -1 need not give a Frobenius group", () =>
            {
                Assert.Equal((546, true), ((int)Affine(91, 10).Order, Affine(91, 10).IsFrobenius));
                Assert.Equal((546, false), ((int)Affine(91, 12).Order, Affine(91, 12).IsFrobenius));
            }),
            Case("arc-transitivity needs automorphisms, and enough of them", () =>
            {
                var graph = Circulant(13, 1, 3, 4);
                Assert.True(Affine(13, 4).IsArcTransitiveOn(graph));
                Assert.True(Affine(13, 3).ActsOn(graph));
                Assert.False(Affine(13, 3).IsArcTransitiveOn(graph));
                Assert.False(Affine(13, 5).ActsOn(graph));
                Assert.False(Affine(13, 2).IsArcTransitiveOn(graph));
                Assert.False(PermutationGroup.Generated(12, []).ActsOn(graph));
            }),
            Case("refuses bad input", () =>
            {
                Assert.All<int[]>(
                    [
                        [0, 0, 1],
                        [0, 1],
                        [1, 2, 3],
                    ],
                    images => Assert.Throws<UndefinedException>(() => PermutationGroup.Generated(3, [images]))
                );
                Assert.Throws<UndefinedException>(() => PermutationGroup.Generated(0, []));
                Assert.Throws<UndefinedException>(() => Affine(7, 3).Stabiliser(7));
            })
        );

    /// <summary>The translations of Z_n together with some multiplications.</summary>
    internal static PermutationGroup Affine(int n, params int[] multipliers) =>
        PermutationGroup.Generated(n, [Map(n, 1, 1), .. multipliers.Select(multiplier => Map(n, multiplier, 0))]);

    private static int[] Map(int n, int factor, int shift) =>
        [.. Enumerable.Range(0, n).Select(x => (factor * x + shift) % n)];
}
