using System.Runtime.CompilerServices;

namespace Referee.Prover;

/// <summary>
/// The conditions under which a clause has a value. Once they are shown, or given by a premise, they would only burden
/// the search, so they stay whole; a goal that is one of their conjuncts is closed by opening just the way to it.
/// </summary>
internal static class SideConditions
{
    private const int LargestNormalised = 400;

    private static readonly ConditionalWeakTable<Condition, List<(Condition Conjunct, int[] Path)>> Flattened = [];

    /// <summary>Closes the branch if a side condition has the conjunct that this denies.</summary>
    public static bool Close(Branch branch, Choice denial) =>
        branch.Others.Exists(other =>
            other is { Holds: true, Core.Head: Word.SideCondition } && Close(branch, other, denial)
        );

    /// <summary>Closes the branch if a new side condition has a conjunct that is denied.</summary>
    public static void Offer(Branch branch, Choice given)
    {
        var denials = branch.Others.Where(other => other.Position >= branch.Focus && other.Position != given.Position);
        _ = denials.Any(denial => Close(branch, given, denial));
    }

    /// <summary>No rule says when an index is in range or a list is not empty; a premise that evaluates the same may.</summary>
    public static bool NeedsPremise(Branch branch, Choice denial) =>
        branch.Others.Exists(other => other.IsUniversal)
        && denial
            .Core.Parts()
            .Any(part => part.Head is Word.Item or Word.Fold or Word.MaxOf or Word.MinOf or Word.HasValue);

    /// <summary>Takes apart a denied side condition that has waited for the premises.</summary>
    public static bool OpenWaiting(Branch branch)
    {
        if (
            branch.Others.FindLast(other => other is { Holds: false, Core.Head: Word.SideCondition }) is not { } waiting
        )
            return false;
        branch.Open(waiting);
        return true;
    }

    private static bool Close(Branch branch, Choice given, Choice denial)
    {
        foreach (
            var (conjunct, path) in Flattened.GetValue(given.Condition, condition => [.. Conjuncts(condition, [])])
        )
        {
            if (!Denies(denial.Condition, conjunct, branch.Forms))
                continue;
            var position = given.Position;
            foreach (var part in path)
            {
                var first = branch.Conditions.Count;
                branch.TakeUnsorted(new Step.Open(position));
                position = first + part;
            }
            branch.TakeUnsorted(new Step.Clash(position, denial.Position));
            return true;
        }
        return false;
    }

    private static bool Denies(Condition denial, Condition conjunct, NormalForms forms)
    {
        Meter.Tick();
        var (a, b) = (denial.Core, conjunct.Core);
        if (denial.Holds == conjunct.Holds || a.Head != b.Head)
            return false;
        return a.Equals(b) || Math.Max(a.Size, b.Size) <= LargestNormalised && a.Head != Word.And && forms.Agree(a, b);
    }

    private static IEnumerable<(Condition, int[])> Conjuncts(Condition condition, int[] path)
    {
        var parts = condition is { Holds: true, Core.Head: Word.And or Word.SideCondition }
            ? condition.Alternatives()![0]
            : [];
        return parts.SelectMany((part, i) => Conjuncts(part, [.. path, i])).Prepend((condition, path));
    }
}
