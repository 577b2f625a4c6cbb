namespace Referee.Prover;

/// <summary>
/// Shows the goal by induction on a variable that the rules can only step through: one in an exponent, a factorial,
/// a binomial coefficient or the end of a sum. It starts from the variable's best lower bound.
/// </summary>
internal static class Inductions
{
    private const string Task = "induction";

    public static bool Close(Branch branch, Search search)
    {
        var goal = branch.Denial.Denied.AsTerm;
        var candidates = Recursive(branch).Where(goal.Mentions).Where(n => !SmallRanges.IsSmall(branch, n)).ToList();
        // The step of an induction gets no induction of its own.
        if (candidates is [] || !branch.Begin(Task))
            return false;
        return candidates.Exists(n =>
            LowerBound(branch, n) is { } from && Close(branch, search, Function.Of(n, goal), n, from)
        );
    }

    private static bool Close(Branch branch, Search search, Function property, Variable n, Term from)
    {
        var step = new Step.Induction(property, from, IsStrong: false);
        List<Step> shown = [];
        foreach (var obligation in branch.Children(step, isNewGoal: true).Take(2))
        {
            if (!obligation.IsClosed && !search.Close(obligation))
                return false;
            shown.AddRange(obligation.Steps);
        }
        var attempt = branch.Fork();
        attempt.GoOn(step, shown, branch.Child(step, 2), []);
        if (!attempt.IsClosed)
            attempt.Take(new Step.Use(branch.Conditions.Count, n));
        if (!attempt.IsClosed && !search.Close(attempt))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    private static IEnumerable<Variable> Recursive(Branch branch) =>
        branch
            .Wanted.SelectMany<Term, Term>(atom =>
                atom switch
                {
                    (Word.Power, [_, var exponent]) => [exponent],
                    (Word.Factorial, [var n]) => [n],
                    (Word.Binomial, [var n, not Numeral]) => [n],
                    (Word.Sum, [(Word.Range, [_, var end]), _]) => [end],
                    _ => [],
                }
            )
            .SelectMany(term => branch.Forms.Of(term).Atoms)
            .Select(atom => atom.Term)
            .OfType<Variable>()
            .Distinct();

    // A constant if there is one, and otherwise the newest bound by other variables.
    private static Term? LowerBound(Branch branch, Variable n)
    {
        if (SmallRanges.Bound(branch, n, 1) is { } least)
            return least;
        var bounds = branch
            .Relations.Where(r => !r.Relation.IsEquation)
            .Select(r => branch.Forms.Of(n) - r.Relation.Polynomial);
        return bounds
            .Where(bound => bound.IsWhole())
            .Select(bound => ToTerm(bound))
            .LastOrDefault(bound => !bound.Mentions(n));
    }
}
