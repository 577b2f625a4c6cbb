using static Referee.Solving.CertificateStore;

namespace Referee.Checks.Cli;

public static class StoreNameTests
{
    public static Test Tests =>
        Group(
            "Cli/Store names",
            Case("graphs that differ only in their brackets get a file each", () =>
                Assert.NotEqual(NameOf("Cayley([5, 4], [[2, 0], [1, 1]])"), NameOf("Cayley([5, 4, 2], [[0, 1, 1]])"))
            ),
            Case("a graph with many jumps gets a name that fits", () =>
                Assert.InRange(NameOf($"Circulant(601, [{string.Join(", ", Enumerable.Range(1, 99))}])").Length, 1, 100)
            ),
            Case("a circulant keeps its name", () =>
                Assert.Equal("Circulant_13_1_3_4", NameOf("Circulant(13, [1, 3, 4])"))
            )
        );
}
