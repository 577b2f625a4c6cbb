using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Closes branches. It takes the goal apart, then adds what follows without a case distinction (rules for the atoms,
/// instances of universal conditions, choices with one alternative left), and only then splits. Every split is
/// harmless, so it never backtracks, and it gives up at the first branch that stays open.
/// </summary>
/// <param name="depth">How many times more a side condition may be sought with all tactics; at 0 only arithmetic is left.</param>
internal sealed class Search(int depth)
{
    /// <summary>It works on the claim itself, and not on a side condition.</summary>
    public bool IsMain { get; init; }

    public static Search Quick { get; } = new(0);

    /// <summary>Does not even multiply inequalities.</summary>
    public static Search Linear { get; } = new(-1);

    /// <summary>The search for side conditions.</summary>
    public Search Lighter => field ??= depth <= 1 ? Quick : new(depth - 1);

    /// <summary>What was to be shown in the branch that stayed open.</summary>
    public Expr? Stuck { get; private set; }

    public bool Close(Branch branch)
    {
        if (Saturate(branch))
            return true;
        if (branch.Choices.FindLast(choice => choice.IsGoal) is { } goal)
            return branch.Split(
                Expr.Of("open", goal.Position),
                Close,
                isNewGoal: goal.Position >= branch.Focus
                    && branch.Choices.Count(choice => choice.Position >= branch.Focus && !choice.Holds) == 1
            );
        if (depth >= 0 && Inequalities.CloseByProducts(branch))
            return true;
        if (depth <= 0)
            return false;
        // The outermost case distinction has the last word, as the goal is still as the claim wrote it there.
        var asked = branch.Goal;
        if (CaseSplits.Next(branch, this) is { } step && branch.Split(step, Close))
            return true;
        Stuck = asked;
        return false;
    }

    /// <summary>Adds what follows without splitting, until the branch closes or a goal has to be taken apart.</summary>
    public bool Saturate(Branch branch)
    {
        while (!branch.IsClosed && !branch.Choices.Exists(choice => choice.IsGoal) && Advance(branch)) { }
        return branch.IsClosed;
    }

    /// <summary>Whether a condition can be shown on a branch. The branch is left as it is.</summary>
    public bool Shows(Branch branch, Expr condition) =>
        branch.Children(Expr.Of("cut", condition), skip: 1, isNewGoal: true).First() is var denied
        && (denied.IsClosed || Close(denied));

    /// <summary>Adds a rule's conclusion if its side condition can be shown, and otherwise nothing.</summary>
    public bool Apply(Branch branch, string rule, params IEnumerable<Expr> arguments)
    {
        if (branch.IsClosed)
            return true;
        var (attempt, position) = (branch.Fork(), branch.Conditions.Count);
        attempt.Take(Expr.Of("rule", [Expr.Leaf(rule), .. arguments]));
        var isGuarded = attempt.Choices.Exists(choice => choice.Position == position && choice.Core.Head == "implies");
        if (isGuarded && !attempt.Narrow(Expr.Of("open", position), Close, tryFirst: false))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    /// <summary>Applies a rule to every list of arguments; true if it added something for one of them.</summary>
    public bool ApplyToEach(Branch branch, string rule, IEnumerable<Expr[]> instances) =>
        instances.Aggregate(false, (added, arguments) => Apply(branch, rule, arguments) || added);

    private bool Advance(Branch branch) =>
        Definedness.OpenGoal(branch, depth > 0 ? Lighter : null)
        || Inequalities.Close(branch)
        || AtomRules.BoundFloors(branch)
        || Propagate(branch)
        || depth > 0
            && (
                Definedness.Advance(branch, Lighter)
                || AtomRules.Advance(branch, Lighter)
                || DistanceRules.Advance(branch)
                || Instances.Advance(branch, Lighter)
                || DistanceRules.ExpandIntoSums(branch)
                || IsMain && Congruences.ByPrimePowers(branch, Lighter)
            );

    // A search for a side condition leaves the older choices alone, or it would try each again within every other.
    private bool Propagate(Branch branch)
    {
        var untried = branch.Choices.Where(choice =>
            choice.TriedAt < branch.Relations.Count
            && (choice.IsDisequation ? choice.Position >= branch.Focus || IsRefuted(branch, choice) : depth > 0)
        );
        foreach (var choice in untried.Reverse().ToList())
        {
            branch.MarkTried(choice);
            if (HasFalseGuard(branch, choice))
            {
                branch.Forget(choice);
                continue;
            }
            if (
                branch.Narrow(
                    Expr.Of("open", choice.Position),
                    choice.IsDisequation && depth == 0 ? Close : Linear.Close
                )
            )
                return true;
        }
        return false;
    }

    // Such a condition says nothing, and opening it would make a goal of a conjunction of bounds.
    private static bool HasFalseGuard(Branch branch, Choice choice) =>
        choice.Holds
        && choice.Core is ("implies", [("and", _), _]) or ("if", [("and", _), _, { Head: "true" }])
        && !choice.Core[0].Parts().Any(Instances.IsNonlinear)
        && Linear.Shows(branch, Expr.Of("not", choice.Core[0]));

    private static bool IsRefuted(Branch branch, Choice disequation) =>
        Inequalities.Reduced(branch, branch.Forms.Of(disequation.Core[0]) - branch.Forms.Of(disequation.Core[1])).Length
        == 0;
}
