using Referee.Algebra;

namespace Referee.Checks.Algebra;

public static class SixthRootSieveTests
{
    public static Test Tests =>
        Group(
            "Algebra/SixthRootSieve",
            Case("lists what factoring each modulus gives, also past 2^31 and 2^32", () =>
                Assert.All([0, 7, 8, 117_000, 9_999_000, (1L << 31) - 1500, (1L << 32) - 1500, 1L << 40], from =>
                    Assert.Equal(
                        Enumerable
                            .Range(0, 3000)
                            .Select(i => from + i)
                            .Where(n => n >= 7 && n % 6 == 1)
                            .SelectMany(n => EisensteinNorms.SixthRoots(n).Select(root => (n, (long)root))),
                        SixthRootSieve.InRange(from, 3000).Order()
                    )
                )
            )
        );
}
