using Referee.Kernel;
using Product = (string Key, Referee.Kernel.Polynomial Value, bool IsStrict);

namespace Referee.Audit.Proving;

/// <summary>Closes a branch whose comparisons contradict one another, once reduced by its equations.</summary>
internal static class Inequalities
{
    private const int HighestDegree = 6;
    private const int MostFactors = 12;
    private const int MostCubedFactors = 5;

    public static bool Close(Branch branch) => branch.HasNewRelations() && Close(branch, Rows(branch, 1));

    /// <summary>The same with products of the inequalities, squares, and the equations' hidden consequences.</summary>
    public static bool CloseByProducts(Branch branch)
    {
        var inverses = branch
            .Relations.Where(r => r.Relation.IsEquation)
            .SelectMany(r => r.Relation.Polynomial.Atoms)
            .Distinct()
            .Select(atom => branch.Forms[atom])
            .Where(atom => atom.Head == "/")
            .ToList();
        var equations = inverses.Count > 1 ? branch.Equations.Completed() : null;
        if (equations is not null && Close(branch, Rows(branch, 1), equations))
            return true;
        var curved = branch
            .Relations.Select(r => (r.Position, r.Relation.IsEquation, Form: Form(branch, r.Relation)))
            .Where(r =>
                r.Position >= branch.Focus
                && Degree(r.Form) is >= 2 and <= HighestDegree
                && !HasCurvedFloor(branch, r.Form)
            )
            .ToList();
        if (curved.Count == 0)
            return false;
        var attempt = branch.Fork();
        foreach (var inverse in inverses)
            Search.Linear.Apply(attempt, "inverse_positive", inverse[1]);
        foreach (var root in curved.Where(r => !r.IsEquation).TakeLast(1).SelectMany(r => Squares(0 - r.Form)))
            if (!attempt.IsClosed && attempt.Begin($"square {branch.Forms.ToExpr(root)}"))
                Search.Quick.Apply(attempt, "square", branch.Forms.ToExpr(root));
        var degree = branch
            .Relations.Select(r => Degree(Form(branch, r.Relation)))
            .Where(d => d <= HighestDegree)
            .Max();
        if (!attempt.IsClosed && !Close(attempt, Rows(attempt, degree), equations))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    public static Polynomial Reduced(Branch branch, Polynomial polynomial) =>
        branch.Equations.Reduce(Derived.Bare(polynomial)).Value;

    public static int Degree(Polynomial polynomial) =>
        polynomial.Terms.Select(term => term.Monomial.Length).DefaultIfEmpty().Max();

    private static Polynomial Form(Branch branch, Relation relation) =>
        relation.IsEquation ? relation.Polynomial : Reduced(branch, relation.Polynomial);

    // Residues remove the floor of a polynomial, and products of its bounds lead nowhere.
    private static bool HasCurvedFloor(Branch branch, Polynomial form) =>
        form.Atoms.Any(atom =>
            branch.Forms[atom] is ("floor", [var x])
            && branch.Forms.Of(x) is var inside
            && Degree(inside) >= 2
            && inside.Atoms.All(factor => branch.Forms[factor].IsIntegerConstant)
        );

    private static bool Close(Branch branch, IEnumerable<Inequality> rows, Ideal? equations = null)
    {
        var reduced = rows.Select(row => row with { Derived = (equations ?? branch.Equations).Reduce(row.Derived) });
        if (Farkas.Contradiction(reduced, branch.Forms) is not { } contradiction)
            return false;
        branch.Take(contradiction.AsStep(branch.Forms));
        return true;
    }

    private static List<Inequality> Rows(Branch branch, int degree)
    {
        List<Product> singles =
        [
            .. branch
                .Relations.Where(r => !r.Relation.IsEquation)
                .Select(r => (Derived.Key(r.Position), r.Relation.Polynomial, r.Relation.IsStrict)),
        ];
        // The hypotheses come first and the goal last; those in the middle are mostly side conditions.
        var factors =
            singles.Count <= MostFactors
                ? singles
                : [.. singles[..(MostFactors / 2)], .. singles[^(MostFactors / 2)..]];
        // Longer products are many, so they are made only of the bounds on the atoms of the newest curved comparison.
        var newest = branch.Relations.Select(r => r.Relation.Polynomial).LastOrDefault(p => Degree(p) > 2) ?? 0;
        var few =
            factors.Count <= MostCubedFactors
                ? factors
                : singles.FindAll(row => Degree(row.Value) == 1 && !row.Value.Atoms.Except(newest.Atoms).Any());
        return
        [
            .. singles
                .Concat(Products(branch, factors, Math.Min(degree, 2), degree + 1))
                .Concat(few.Count <= MostCubedFactors && degree > 2 ? Products(branch, few, degree, degree + 1) : [])
                .DistinctBy(row => row.Key)
                .Select(row => new Inequality(Derived.From(row.Value, row.Key), row.IsStrict)),
        ];
    }

    private static IEnumerable<Product> Products(Branch branch, List<Product> factors, int mostFactors, int degree)
    {
        var level = factors;
        for (var size = 2; size <= mostFactors; size++)
        {
            level =
            [
                .. from product in level
                from factor in factors
                where factor.Key[0] >= product.Key[^1] && Degree(product.Value) + Degree(factor.Value) <= degree
                select (product.Key + factor.Key, product.Value * factor.Value, product.IsStrict && factor.IsStrict),
            ];
            branch.Forms.Spend(level.Sum(product => 2L * product.Value.Length));
            foreach (var product in level)
                yield return product;
        }
    }

    // Completes the square in each atom, and then in what is left; an even monomial is a square by itself.
    private static IEnumerable<Polynomial> Squares(Polynomial form)
    {
        foreach (
            var (monomial, _) in form.Terms.Where(t =>
                t.Monomial != "" && t.Monomial.CountBy(atom => atom).All(power => power.Value % 2 == 0)
            )
        )
            yield return new([(string.Concat(monomial.Where((_, i) => i % 2 == 0)), 1)]);
        foreach (var first in Degree(form) == 2 ? form.Atoms.Take(3) : [])
        {
            var rest = form;
            foreach (var atom in form.Atoms.OrderBy(atom => atom != first))
                if (rest[$"{atom}{atom}"] is { Top.Sign: > 0 } lead)
                {
                    Polynomial root = new(
                        rest.Terms.Where(t => t.Monomial.Contains(atom))
                            .Select(t =>
                                (
                                    Ideal.Quotient(t.Monomial, $"{atom}")!,
                                    t.Coefficient / lead / (t.Monomial == $"{atom}{atom}" ? 1 : 2)
                                )
                            )
                    );
                    rest -= lead * root * root;
                    yield return root;
                }
        }
    }
}
