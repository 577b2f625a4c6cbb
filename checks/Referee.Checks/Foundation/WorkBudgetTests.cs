using Referee.Foundation;

namespace Referee.Checks.Foundation;

public static class WorkBudgetTests
{
    public static Test Tests => Group("Foundation/WorkBudget", Case("allows the limit and refuses one past it", () =>
            {
                var budget = new WorkBudget(10);
                budget.Spend(10);
                Assert.Throws<BudgetExceededException>(() => budget.Spend(1));
                Assert.Equal(10, budget.Spent);
            }), Case("notices cancellation during long work", () => Assert.Throws<OperationCanceledException>(() => new WorkBudget(long.MaxValue / 2, new CancellationToken(canceled: true)).Spend(1 << 21))));
}
