using Referee.Kernel;

namespace Referee.Audit.Proving;

/// <summary>Closes a branch whose comparisons contradict one another, once reduced by its equations.</summary>
internal static class Inequalities
{
    private const int MostFactors = 12;
    private const int MostCubedFactors = 5;

    public static bool Close(Branch branch) =>
        branch.Begin(
            $"linear {branch.Relations.Count} {branch.Relations.LastOrDefault().Position} {Fingerprint(branch)}"
        ) && Close(branch, Rows(branch, 1));

    /// <summary>The same with products of the inequalities, squares, and the equations' hidden consequences.</summary>
    public static bool CloseByProducts(Branch branch)
    {
        var degree = branch
            .Relations.Where(r => !r.Relation.IsEquation)
            .Select(r => Degree(Reduced(branch, r.Relation.Polynomial)))
            .DefaultIfEmpty()
            .Max();
        var inverses = branch.Relations.Count(r =>
            r.Relation.IsEquation && r.Relation.Polynomial.Atoms.Any(atom => branch.Forms[atom].Head == "/")
        );
        if (inverses > 1 && Close(branch, Rows(branch, 1), branch.Equations.Completed()))
            return true;
        var newest = branch.Relations.FindLast(r =>
            !r.Relation.IsEquation && Degree(Reduced(branch, r.Relation.Polynomial)) >= 2
        );
        if (degree < 2 || newest.Position < branch.Focus)
            return false;
        var attempt = branch.Fork();
        foreach (var root in Squares(0 - Reduced(branch, newest.Relation.Polynomial)))
            if (!attempt.IsClosed && attempt.Begin($"square {branch.Forms.ToExpr(root)}"))
                Search.Quick.Apply(attempt, "square", branch.Forms.ToExpr(root));
        if (!attempt.IsClosed && !Close(attempt, Rows(attempt, degree)))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    public static Polynomial Reduced(Branch branch, Polynomial polynomial) =>
        branch.Equations.Reduce(Derived.Bare(polynomial)).Value;

    public static int Degree(Polynomial polynomial) =>
        polynomial.Terms.Select(term => term.Monomial.Length).DefaultIfEmpty().Max();

    // Residues keep the positions but change the polynomials, whose constants then tell the branches apart.
    private static string Fingerprint(Branch branch) =>
        string.Join(' ', branch.Relations.Select(r => r.Relation.Polynomial[""].Top));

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
        List<(string Key, Polynomial Value, bool IsStrict)> singles =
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
        var (all, level) = (singles.ToList(), factors);
        for (var size = 2; size <= degree && (size == 2 || factors.Count <= MostCubedFactors); size++)
        {
            level =
            [
                .. from product in level
                from factor in factors
                where factor.Key[0] >= product.Key[^1] && Degree(product.Value) + Degree(factor.Value) <= degree + 1
                select (product.Key + factor.Key, product.Value * factor.Value, product.IsStrict && factor.IsStrict),
            ];
            branch.Forms.Spend(level.Sum(product => 2L * product.Value.Length));
            all.AddRange(level);
        }
        return all.ConvertAll(row => new Inequality(Derived.From(row.Value, row.Key), row.IsStrict));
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
