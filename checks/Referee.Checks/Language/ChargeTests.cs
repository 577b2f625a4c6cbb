using Referee.Foundation;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>An operation whose time grows with its operands is charged by their length.</summary>
public static class ChargeTests
{
    private const string Operands = "let x = 3^4000/2^5000, y = (3^4000 + 2)/2^5000, m = 2^200000, n = m + 1";

    public static Test Tests =>
        Group(
            "Language/Charges",
            [
                Costs("x < y", least: 2_000),
                Costs("x == y", least: 2_000),
                Costs("m <= n", least: 300),
                Costs("[1, x] == [1, y]", least: 2_000),
                Costs("contains([1, x], y)", least: 2_000),
                Costs("length(sort([y, x])) == 2", least: 2_000),
                Costs("is_integer(max(z in [x, y]: z))", least: 2_000),
                Costs("is_integer(min(m, n))", least: 300),
                Costs("is_integer(abs(x))", least: 2_000),
                Costs("is_integer((-1)^m)", least: 300),
                Case("the oracle's check of a small graph is charged, though the case before checked it too", () =>
                {
                    for (var i = 0; i < 2; i++)
                    {
                        var evaluation = Run("connected(Circulant(40, 1..10))").Evaluation;
                        Assert.InRange(evaluation.CrossCheckWork, 40 * 20, evaluation.Budget.Spent);
                    }
                    Assert.Equal(0, Run("connected(Circulant(41, 1..10))").Evaluation.CrossCheckWork);
                }),
                Table(
                    "a list of long numbers that would not fit in memory is refused",
                    "length(2^500000..2^500000 + 10^6)  # error: bits in all"
                ),
                Case("arithmetic on an unsettled optimum keeps to the limit on numbers", () =>
                {
                    var squares = string.Concat(Enumerable.Repeat(", b = b*b", 40));
                    Assert.Throws<BudgetExceededException>(() =>
                        Run($"let b = broadcast_time(EJ(6, 1)){squares}: b > 0", budget: 10_000_000)
                    );
                }),
            ]
        );

    private static Test Costs(string condition, long least) =>
        Case(condition, () => Assert.InRange(Work(condition) - Work("true"), least, long.MaxValue));

    private static long Work(string condition) => Run($"{Operands}: {condition}").Evaluation.Budget.Spent;
}
