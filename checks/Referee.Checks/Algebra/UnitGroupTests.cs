using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Groups of units against their definitions, with the subgroups counted by PARI/GP.</summary>
public static class UnitGroupTests
{
    public static Test Tests =>
        Group(
            "Algebra/UnitGroup",
            Each("lists the units", Between(1, 200), n =>
                Assert.Equal(
                    Between(0, n - 1).Where(x => BigInteger.GreatestCommonDivisor(x, n).IsOne),
                    UnitGroup.Units(n)
                )
            ),
            Case("orders subgroups by size, the non-cyclic one included", () => Assert.Equal<IReadOnlyList<BigInteger>>(
                    [
                        [1],
                        [1, 3],
                        [1, 5],
                        [1, 7],
                        [1, 3, 5, 7],
                    ],
                    UnitGroup.Subgroups(8)
                )),
            Each("subgroups are distinct, ascending and closed", Between(1, 130), n =>
            {
                var subgroups = UnitGroup.Subgroups(n);
                Assert.Distinct(subgroups.Select(members => string.Join(' ', members)));
                Assert.All(subgroups, members =>
                    Assert.Equal(members.SelectMany(a => members.Select(b => a * b % n)).Distinct().Order(), members)
                );
            }),
            Case("finds as many subgroups as PARI/GP", () =>
                Assert.Equal(
                    Pari(["vector(500, n, #subgrouplist(znstar(n).cyc))"])[0],
                    Between(1, 500).Select(n => (BigInteger)UnitGroup.Subgroups(n).Count)
                )
            ),
            Seeded("generates the least subgroup with the generators", 200, random =>
            {
                var n = 1 + random.Below(200);
                var units = UnitGroup.Units(n);
                var generators = Enumerable
                    .Range(0, random.Below(4))
                    .Select(_ => units[random.Below(units.Count)])
                    .ToList();
                Assert.Equal(
                    UnitGroup.Subgroups(n).First(members => generators.All(members.Contains)),
                    UnitGroup.Generated(n, generators.Select(g => g - n))
                );
            }),
            Case("generates a small group at a huge modulus", () =>
            {
                var a = Two(100);
                var n = a * a - a + 1;
                Assert.Equal([1, a - 1, a, n - a, n - a + 1, n - 1], UnitGroup.Generated(n, [a], new(1_000)));
            }),
            Refuses<BudgetExceededException>(
                "gives up on huge groups",
                () => UnitGroup.Units(Two(300) + 1),
                () => UnitGroup.Subgroups(Two(31) - 1),
                () => UnitGroup.Subgroups(720_720, new(5_000_000)),
                () => UnitGroup.Generated(Two(127) - 1, [3], new(100_000))
            ),
            Refuses<UndefinedException>(
                "refuses what has no answer",
                () => UnitGroup.Units(0),
                () => UnitGroup.Subgroups(-3),
                () => UnitGroup.Generated(9, [2, 3])
            )
        );
}
