namespace Referee.Prover;

/// <summary>Takes an exponent that has only a few possible values through each, which leaves polynomials.</summary>
internal static class SmallRanges
{
    private const int MostValues = 24;

    /// <summary>The case distinction that sets apart the least value of an exponent.</summary>
    public static Step? Next(Branch branch) =>
        Exponents(branch)
            .Where(exponent => exponent.Least < exponent.Greatest)
            .Select(exponent => new Step.Cut(AtMost(exponent.Variable, exponent.Least)))
            .FirstOrDefault();

    /// <summary>Puts the only value of an exponent into the atoms that mention it.</summary>
    public static bool Substitute(Branch branch) =>
        Exponents(branch)
            .Where(exponent => exponent.Least == exponent.Greatest)
            .Any(exponent =>
                AtomRules.Each(branch, branch.Wanted, $"substitute {exponent.Variable}", atom =>
                    atom.Head is Word.Power or Word.Floor or Word.Mod or Word.Gcd
                    && atom.Sort.IsNumber
                    && atom.Mentions(exponent.Variable)
                    && Search.Quick.Apply(
                        branch,
                        new Step.Congruence(Function.Of(exponent.Variable, atom), exponent.Variable, exponent.Least)
                    )
                )
            );

    public static bool IsSmall(Branch branch, Variable variable) =>
        -Bound(branch, variable, -1) - Bound(branch, variable, 1) < MostValues;

    /// <summary>The best constant that is known to be at most sign*variable. The kernel has scaled such comparisons to whole numbers.</summary>
    public static BigInteger? Bound(Branch branch, Variable variable, int sign) =>
        branch
            .Relations.Where(r => !r.Relation.IsEquation)
            .Select(r => (sign * branch.Forms.Of(variable) - r.Relation.Polynomial).Constant?.Floor)
            .Max();

    private static IEnumerable<(Variable Variable, BigInteger Least, BigInteger Greatest)> Exponents(Branch branch) =>
        from power in branch.Wanted
        where power.Head == Word.Power
        from variable in branch.Forms.Of(power[1]).Atoms.Select(atom => atom.Term).OfType<Variable>()
        where IsSmall(branch, variable)
        select (variable, Bound(branch, variable, 1)!.Value, -Bound(branch, variable, -1)!.Value);
}
