namespace Referee.Prover;

/// <summary>
/// The kernel rounds a comparison as it stands. Solving the equations first, for a rational atom or for an integer one
/// with the coefficient 1, can leave a comparison of integers that rounds further. Such a one is added as a cut.
/// </summary>
internal static class IntegerCuts
{
    public static bool Tighten(Branch branch)
    {
        // Where there are only polynomials and floors, residues do the same and more.
        if (!branch.Atoms.Exists(atom => atom.Head is Word.Power or Word.Gcd))
            return false;
        var solutions = Solved(branch);
        var isTightened = false;
        foreach (var (_, relation) in branch.Relations)
        {
            var form = solutions.Aggregate(relation.Polynomial, Substituted);
            var word =
                relation.IsEquation ? Word.Equal
                : relation.IsStrict ? Word.Less
                : Word.AtMost;
            var cut = Apply(word, AsRational(0), ToTerm(form, Sort.Rational));
            if (Gains(form, relation.IsStrict) && branch.Begin("cut", cut))
                isTightened |= branch.Establish(cut, Search.Linear.Close);
        }
        return isTightened;
    }

    private static bool Gains(Polynomial form, bool isStrict) =>
        form.Constant is null
        && form.Terms.All(term => term.Monomial.IsInteger)
        && (isStrict || !(form.ConstantTerm / (form - form.ConstantTerm).Content()).IsInteger);

    private static List<(Monomial Unknown, Polynomial Value)> Solved(Branch branch)
    {
        List<(Monomial, Polynomial)> solutions = [];
        var equations = branch.Relations.Where(r => r.Relation.IsEquation).Select(r => r.Relation.Polynomial);
        foreach (var equation in equations.OrderBy(p => p.Terms.All(term => term.Monomial.IsInteger)))
        {
            var zero = solutions.Aggregate(equation, Substituted);
            var unit = zero.Content();
            var solvable = zero.Terms.Where(term =>
                term.Monomial.Degree > 0
                && (!term.Monomial.IsInteger || term.Coefficient == unit || term.Coefficient == -unit)
            );
            if (solvable.OrderBy(term => term.Monomial.IsInteger).FirstOrDefault() is ({ } unknown, var coefficient))
                solutions.Add((unknown, unknown.Times(1) - 1 / coefficient * zero));
        }
        return solutions;
    }

    private static Polynomial Substituted(Polynomial p, (Monomial Unknown, Polynomial Value) solution) =>
        p + p[solution.Unknown] * (solution.Value - solution.Unknown.Times(1));
}
