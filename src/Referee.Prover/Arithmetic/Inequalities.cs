using Product = (string Key, Referee.Kernel.Polynomial Value, bool IsStrict);

namespace Referee.Prover;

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
            .Select(atom => atom.Term)
            .Where(atom => atom.Head == Word.Divide)
            .ToList();
        var equations = inverses.Count > 1 ? branch.Equations.Completed() : null;
        if (equations is not null && Close(branch, Rows(branch, 1), equations))
            return true;
        var curved = branch
            .Relations.Where(r => r.Position >= branch.Focus)
            .Select(r => (r.Relation.IsEquation, Form: Form(branch, r.Relation)))
            .Where(r => r.Form.Degree() is >= 2 and <= HighestDegree && !HasCurvedFloor(branch, r.Form))
            .ToList();
        if (curved.Count == 0)
            return false;
        var attempt = branch.Fork();
        foreach (var inverse in inverses)
            Search.Linear.Apply(attempt, "inverse_positive", inverse[1]);
        foreach (var root in curved.Where(r => !r.IsEquation).TakeLast(1).SelectMany(r => Squares.RootsIn(-r.Form)))
            if (!attempt.IsClosed && attempt.Begin("square", ToTerm(root)))
                Search.Quick.Apply(attempt, "square", ToTerm(root));
        var degree = branch
            .Relations.Select(r => Form(branch, r.Relation).Degree())
            .Where(d => d <= HighestDegree)
            .Max();
        if (!attempt.IsClosed && !Close(attempt) && !Close(attempt, Rows(attempt, degree), equations))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    private static Polynomial Form(Branch branch, Relation relation) =>
        relation.IsEquation ? relation.Polynomial : branch.Reduced(relation.Polynomial);

    // Residues remove the floor of a polynomial, and products of its bounds lead nowhere.
    private static bool HasCurvedFloor(Branch branch, Polynomial form) =>
        form.Atoms.Any(atom =>
            atom.Term is (Word.Floor, [var x])
            && branch.Forms.Of(x) is var inside
            && inside.Degree() >= 2
            && inside.Atoms.All(factor => factor.Term.IsIntegerVariable())
        );

    private static bool Close(Branch branch, IEnumerable<Inequality> rows, Ideal? equations = null)
    {
        var reduced = rows.Select(row => row with { Derived = (equations ?? branch.Equations).Reduce(row.Derived) });
        if (Farkas.Contradiction(reduced) is not { } contradiction)
            return false;
        branch.Take(contradiction.AsStep());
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
        if (degree < 2)
            return AsRows(singles);
        var factors = Factors(branch, singles);
        // Longer products are many, so they are made only of the bounds on the atoms of the newest curved comparison.
        var newest = branch.Relations.Select(r => r.Relation.Polynomial).LastOrDefault(p => p.Degree() > 2) ?? 0;
        var few =
            factors.Count <= MostCubedFactors
                ? factors
                : singles.FindAll(row => row.Value.Degree() == 1 && !row.Value.Atoms.Except(newest.Atoms).Any());
        var longer = few.Count <= MostCubedFactors && degree > 2 ? Products(few, degree, degree + 1) : [];
        return AsRows([.. singles, .. Products(factors, 2, degree + 1), .. longer]);
    }

    private static List<Inequality> AsRows(List<Product> products) =>
        [
            .. products
                .DistinctBy(row => row.Key)
                .Select(row => new Inequality(Derived.From(row.Value, row.Key), row.IsStrict)),
        ];

    // The hypotheses come first and the goal last; those in the middle are mostly side conditions.
    private static List<Product> Factors(Branch branch, List<Product> singles)
    {
        if (singles.Count <= MostFactors)
            return singles;
        var concerned = branch
            .Relations.Where(r => r.Position >= branch.Focus)
            .SelectMany(r => r.Relation.Polynomial.Atoms)
            .ToHashSet();
        var telling = singles.FindAll(row => branch.Reduced(row.Value).Constant is null);
        if (telling.Count > MostFactors)
            telling =
            [
                .. telling
                    .Where(row => row.Value.Atoms.Any(concerned.Contains))
                    .DistinctBy(row => ToTerm(branch.Reduced(row.Value))),
            ];
        return telling.Count <= MostFactors
            ? telling
            : [.. telling[..(MostFactors / 2)], .. telling[^(MostFactors / 2)..]];
    }

    private static IEnumerable<Product> Products(List<Product> factors, int mostFactors, int degree)
    {
        var level = factors;
        for (var size = 2; size <= mostFactors; size++)
        {
            level =
            [
                .. from product in level
                from factor in factors
                where factor.Key[0] >= product.Key[^1] && product.Value.Degree() + factor.Value.Degree() <= degree
                select (product.Key + factor.Key, product.Value * factor.Value, product.IsStrict && factor.IsStrict),
            ];
            foreach (var product in level)
                yield return product;
        }
    }
}
