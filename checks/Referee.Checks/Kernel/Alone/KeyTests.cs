using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Keys tell which atoms are equal, and which premises another certificate proves.</summary>
public static class KeyTests
{
    public static Test Tests =>
        Group(
            "Kernel/Keys",
            Case("different expressions have different keys", () =>
                AssertApart(
                    Notation
                        .Expressions(
                            "[ab, c]; [b, ca]; [bc, a]; w; w(); [[a], b]; [[b, a]]; [[], a, b]; [a, [b]]; [[a, b]]"
                        )
                        .Select(e => e.Key)
                )
            ),
            Case("different statements have different keys", () =>
                AssertApart([
                    Key("a", "assert p"),
                    Key("b", "assert p"),
                    Key("a", "assert q"),
                    Key("a", "assert p assert p"),
                ])
            ),
            Case("the constants of an expression are those of all its parts", () =>
                Assert.Equal(["n@1", "x@2r"], Notation.Expressions("n@1 + word(x@2r, @0_0, y, 1)")[0].Constants.Order())
            )
        );

    private static string Key(string id, string clauses) => new Statement(id, Notation.Clauses(clauses)).Key;

    private static void AssertApart(IEnumerable<string> keys) => Assert.Equal(keys, keys.Distinct());
}
