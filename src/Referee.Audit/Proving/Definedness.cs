using Referee.Kernel;

namespace Referee.Audit.Proving;

/// <summary>Shows that a call has a value: by the rule named after its word, or because a premise evaluated it too.</summary>
internal static class Definedness
{
    /// <summary>Takes apart the definedness of an aggregate, unless a premise has the very same one.</summary>
    public static bool OpenGoal(Branch branch, Search? guards)
    {
        if (
            branch.Others.FindLast(other => other is { Holds: false, Core.Head: "defined" }) is not { } goal
            || !branch.IsDue(Waiting(goal))
        )
            return false;
        var attempt = branch.Fork();
        if (guards is not null && goal.Core[0].Head is not ("all:" or "any:"))
        {
            if (NeedsPremise(branch, goal.Core[0]) && attempt.Begin(Waiting(goal)))
                guards.Saturate(attempt);
            OpenPremises(attempt, goal.Core[0].Head);
        }
        if (attempt.IsClosed)
            branch.Adopt(attempt);
        else
            branch.Open(goal);
        return true;
    }

    public static bool Advance(Branch branch, Search guards)
    {
        if (
            branch.Others.FindLast(other => other is { Holds: false, Core.Head: "total" })
            is not { Core: (_, [var call]) } goal
        )
            return false;
        var rule = $"total_{call.Head}";
        var applies =
            Rules.Exists(rule, call.Args.Length) && call.Args.All(arg => arg.Head == "->" || !Unfolding.MayBeRing(arg));
        return applies && branch.Begin($"total {goal.Position}") && guards.Apply(branch, rule, call.Args)
            || OpenPremises(branch, call.Head);
    }

    private static string Waiting(Choice goal) => $"wait {goal.Position}";

    // No rule says when an index is in range or a list is not empty; a premise that evaluates the same aggregate may.
    private static bool NeedsPremise(Branch branch, Expr aggregate) =>
        aggregate.Parts().Any(part => part.Head is "[.]" or "max:" or "min:")
        && branch.Others.Exists(other =>
            other is { Holds: true, Core.Head: "all:" } && other.Core.Parts().Any(part => part.Head == aggregate.Head)
        );

    private static bool OpenPremises(Branch branch, string head)
    {
        var before = branch.Conditions.Count;
        while (
            !branch.IsClosed
            && branch.Others.Find(other =>
                other is { Holds: true, Core: ("defined", [var e]) }
                && !e.Head.EndsWith(':')
                && e.Parts().Any(part => part.Head == head)
            )
                is { } premise
        )
            branch.Open(premise);
        return branch.IsClosed || branch.Conditions.Count > before;
    }
}
