using System.Runtime.CompilerServices;

namespace Referee.Foundation;

/// <summary>
/// Counts work, so that giving up is reproducible where a time limit would not be. One unit is about the cost of
/// visiting one vertex, some ten nanoseconds. A budget belongs to one thread at a time.
/// </summary>
public sealed class WorkBudget(long limit, CancellationToken cancellation = default)
{
    private const long PollInterval = 1 << 20;
    private long _nextPoll = Math.Min(limit, PollInterval);

    public static WorkBudget Unlimited => new(long.MaxValue / 2);

    public long Limit { get; } = limit;

    public long Spent { get; private set; }

    public long Remaining => Math.Max(0, Limit - Spent);

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Charges work, best before doing it.</summary>
    /// <exception cref="BudgetExceededException">The work does not fit; it is then not charged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long units)
    {
        if (units > _nextPoll - Spent)
            Poll(units);
        Spent += units;
    }

    /// <summary>Starts again from nothing spent, so that one budget can serve case after case.</summary>
    public void Reset() => (Spent, _nextPoll) = (0, Math.Min(Limit, PollInterval));

    private void Poll(long units)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (units > Limit - Spent)
            throw new BudgetExceededException($"the budget of {Limit:N0} units of work ran out");
        _nextPoll = Math.Min(Limit, Spent + units + PollInterval);
    }
}
