using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Puts sums over ranges into closed form. A sum whose term is a polynomial on its whole range telescopes; any other is
/// cut where a condition on its variable changes, or is taken by induction with the other side of the goal.
/// </summary>
internal sealed class Sums(Branch branch, Expr function, Expr from, Expr to, Search guards)
{
    private const int MostBreaks = 8;

    // A single branch with nothing new, which sends the search round again.
    private static readonly Expr Resume = Expr.Of("rule", Expr.Leaf("square"), 0);

    /// <summary>Works on the sums, and gives the step to go on with: a case distinction that one of them needs, if any.</summary>
    public static Expr? Advance(Branch branch, Search guards)
    {
        Expr? last = null;
        while (!branch.Choices.Exists(choice => choice.IsGoal) && AdvanceOne(branch, guards) is { } step)
        {
            last = step;
            if (step.Head == "cut" || guards.Saturate(branch))
                break;
        }
        return last;
    }

    private static Expr? AdvanceOne(Branch branch, Search guards)
    {
        foreach (var atom in branch.Wanted.Reverse().ToList())
            if (
                branch.Forms[atom] is ("sum:", [{ IsLeaf: true } variable, ("..", [var from, var to]), _, var body]) sum
                && branch.IsDue("sum", atom)
            )
            {
                var step = new Sums(branch, Expr.Of("->", Expr.Of("()", variable), body), from, to, guards).Resolve(
                    sum
                );
                if (step?.Head != "cut")
                    branch.Begin("sum", atom);
                if (step is not null)
                    return step;
            }
        return null;
    }

    private NormalForms Forms => branch.Forms;

    private Expr? Resolve(Expr sum)
    {
        if (!IsWhole(from) || !IsWhole(to))
            return After(Search.Quick.Apply(branch, "sum_rounded", function, from, to));
        if (
            Search.Quick.Apply(branch, "sum_empty", function, from, to)
            || Search.Quick.Apply(branch, "sum_single", function, from, to)
        )
            return Resume;
        var inOrder = Expr.Of("<=", from, Expr.Of("+", to, 1));
        if (!Search.Quick.Shows(branch, inOrder))
            return Expr.Of("cut", inOrder);
        var probe = branch
            .Children(
                Expr.Of("cut", Expr.Of("any:", function[0][0], Expr.Of("..", from, to), true, true)),
                isNewGoal: true
            )
            .First();
        var t = Expr.Leaf(
            probe
                .Conditions[branch.Conditions.Count + 1]
                .Constants.Except(branch.Conditions.SelectMany(c => c.Constants))
                .Single()
        );
        var term = Forms.Of(Expr.Of("(.)", function, t));
        if (Term(probe, term, t) is { } polynomial)
            return After(Telescope(t, Forms.ToExpr(Antidifference(polynomial, Forms.Of(t)))));
        return Breaks(probe, t).Take(MostBreaks).Select(Cut).FirstOrDefault(step => step is not null)
            ?? After(ByInduction(sum));
    }

    private static Expr? After(bool progressed) => progressed ? Resume : null;

    private bool IsWhole(Expr bound) => Forms.Agree(bound, Expr.Of("floor", bound));

    // The term as a polynomial in t, for a t anywhere in the range; null if it is none.
    private Polynomial? Term(Branch probe, Polynomial term, Expr t)
    {
        probe.Note(term);
        do
        {
            var reduced = probe.IsClosed ? 0 : Inequalities.Reduced(probe, term);
            if (reduced.Atoms.All(atom => Forms[atom].IsLeaf || !Forms[atom].Constants.Contains(t.Head)))
                return reduced;
        } while (Deepen(probe));
        return null;
    }

    private bool Deepen(Branch probe)
    {
        var known = probe.Conditions.Count;
        guards.Saturate(probe);
        if (probe.Conditions.Count == known && !probe.IsClosed)
            Advance(probe, guards.Lighter);
        return probe.Conditions.Count > known;
    }

    // Takes off the highest power of t each time: the difference of t^(k+1)/(k+1) begins with t^k.
    private static Polynomial Antidifference(Polynomial term, Polynomial t)
    {
        var (variable, sum) = (t.Atoms.Single(), (Polynomial)0);
        while (term.Length > 0)
        {
            var degree = term.Terms.Max(part => part.Monomial.Count(variable));
            Polynomial lead = new(
                term.Terms.Where(part => part.Monomial.Count(variable) == degree)
                    .Select(part => (part.Monomial.Replace($"{variable}", ""), part.Coefficient / (degree + 1)))
            );
            var (power, previous) = (Power(t, degree + 1), Power(t - 1, degree + 1));
            (sum, term) = (sum + lead * power, term - lead * (power - previous));
        }
        return sum;
    }

    private static Polynomial Power(Polynomial p, int exponent) =>
        Enumerable.Repeat(p, exponent).Aggregate((a, b) => a * b);

    private bool Telescope(Expr constant, Expr antidifference)
    {
        var start = branch.Conditions.Count;
        var applied = guards.Apply(branch, "sum_telescopes", function, from, to, antidifference.AsFunctionOf(constant));
        // The rule's guard is a universal condition, which would be instantiated in every later sum.
        branch.Others.FindAll(other => other.Position >= start && other.Core.Head == "all:").ForEach(branch.Forget);
        return applied;
    }

    // If the goal equates the sum up to n + k with something, that something is its antidifference.
    private bool ByInduction(Expr sum)
    {
        var (end, atom) = (Forms.Of(to), $"{Forms.Of(sum).Atoms.Single()}");
        if (
            branch.Goal is not ("==", [var left, var right])
            || Forms.ToExpr(end - end[""]) is not { IsIntegerConstant: true } n
        )
            return false;
        var difference = Forms.Of(left) - Forms.Of(right);
        if (difference[atom].Top.IsZero)
            return false;
        var otherSide = Forms.ToExpr(Forms.Of(sum) - 1 / difference[atom] * difference);
        return Telescope(n, otherSide.Replacing(n, Expr.Of("-", n, end[""])));
    }

    // The integers after which an undecided comparison that is linear in t may change.
    private IEnumerable<Expr> Breaks(Branch probe, Expr t)
    {
        var variable = Forms.Of(t);
        var tests = probe
            .Choices.Where(choice => choice.Core.Head is "if" or "implies")
            .Select(choice => choice.Core[0]);
        return (
            from comparison in tests.Where(test => test.Constants.Contains(t.Head)).SelectMany(Comparisons)
            let difference = Forms.Of(comparison[0]) - Forms.Of(comparison[1])
            let slope = difference[$"{variable.Atoms.Single()}"]
            where !slope.Top.IsZero
            let threshold = Forms.ToExpr(variable - 1 / slope * difference)
            where !threshold.Constants.Contains(t.Head)
            from last in new[] { Expr.Of("-", Expr.Of("ceil", threshold), 1), Expr.Of("floor", threshold) }
            select Forms.ToExpr(Forms.Of(last))
        ).DistinctBy(last => $"{last}");
    }

    private static IEnumerable<Expr> Comparisons(Expr test) =>
        Unfolding.Reduce(test) switch
        {
            ("and" or "or" or "not", var parts) => parts.SelectMany(Comparisons),
            ("==" or "<" or "<=" or ">" or ">=", _) comparison => [comparison],
            _ => [],
        };

    private Expr? Cut(Expr last)
    {
        if (Search.Quick.Shows(branch, Expr.Of("<", last, from)) || Search.Quick.Shows(branch, Expr.Of(">=", last, to)))
            return null;
        return Search.Quick.Apply(branch, "sum_split", function, from, to, last) ? Resume
            : Search.Quick.Shows(branch, Expr.Of("<=", last, to)) ? Expr.Of("cut", Expr.Of("<", last, from))
            : Expr.Of("cut", Expr.Of("<=", last, to));
    }
}
