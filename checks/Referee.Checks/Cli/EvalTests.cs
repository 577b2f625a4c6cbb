using Referee.Foundation;

namespace Referee.Checks.Cli;

/// <summary><c>referee eval</c> prints a value and nothing else, or an error and no value.</summary>
public static class EvalTests
{
    public static Test Tests =>
        Group(
            "Cli/Eval",
            Prints("diameter(TL(49, 31, 30, 1))", "4"),
            Prints("518 / 12", "259/6"),
            Prints("2^64 > 2^63", "true"),
            Prints("[1, 6, 12]", "[1, 6, 12]"),
            Prints("-2^2", "-4"),
            Prints("-7 mod 3 == 2", "true"),
            Prints("--3", "3"),
            Case("uses the definitions of a file", () =>
            {
                using var scratch = new Scratch();
                var file = scratch.Write("mesh.claims", Claims.Examples);
                Assert.Equal(new(0, "37\n", ""), Command.Run("eval", "--with", file, "order(mesh(3))"));
            }),
            Case("refuses what has no value", () =>
            {
                Command.Run("eval", "1 / 0").AssertRefused("division by zero");
                Command.Run("eval", "diametre(EJ(3, 1))").AssertRefused("did you mean 'diameter'?");
                Command.Run("eval", "10^10^10").AssertRefused("limit");
                Command.Run("eval").AssertRefused("EXPR");
                Command.Run("eval", "1", "+", "1").AssertRefused("unexpected argument '+'");
            }),
            Case("has the stack for the deepest nesting allowed", () =>
            {
                Assert.Equal("1\n", Command.Run("eval", Nested(Limits.Nesting - 1)).Output);
                Command.Run("eval", Nested(100_000)).AssertRefused("limit");

                static string Nested(int depth) => $"{new string('(', depth)}1{new string(')', depth)}";
            })
        );

    private static Test Prints(string expression, string value) =>
        Case(expression, () => Assert.Equal(new(0, $"{value}\n", ""), Command.Run("eval", expression)));
}
