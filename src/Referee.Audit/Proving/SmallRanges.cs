using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Takes an exponent that has only a few possible values through each, which leaves polynomials.</summary>
internal static class SmallRanges
{
    private const int MostValues = 24;

    /// <summary>The case distinction that sets apart the least value of an exponent.</summary>
    public static Expr? Next(Branch branch) =>
        Exponents(branch)
            .Where(exponent => exponent.Least < exponent.Greatest)
            .Select(exponent => Expr.Of("cut", Expr.Of("<=", exponent.Constant, (Fraction)exponent.Least)))
            .FirstOrDefault();

    /// <summary>Puts the only value of an exponent into the atoms that mention it.</summary>
    public static bool Substitute(Branch branch) =>
        Exponents(branch)
            .Where(exponent => exponent.Least == exponent.Greatest)
            .Any(exponent =>
                AtomRules.Each(branch, branch.Wanted, $"substitute {exponent.Constant}", atom =>
                    atom is ("^" or "floor" or "mod" or "gcd", _)
                    && atom.Constants.Contains(exponent.Constant.Head)
                    && !Unfolding.MayBeRing(atom)
                    && Search.Quick.Apply(
                        branch,
                        "congruence",
                        atom.AsFunctionOf(exponent.Constant),
                        exponent.Constant,
                        (Fraction)exponent.Least
                    )
                )
            );

    private static IEnumerable<(Expr Constant, BigInteger Least, BigInteger Greatest)> Exponents(Branch branch) =>
        from power in branch.Wanted
        where branch.Forms[power].Head == "^"
        from atom in branch.Forms.Of(branch.Forms[power][1]).Atoms
        where branch.Forms[atom].IsIntegerConstant
        let least = Bound(branch, atom, 1)
        let greatest = -Bound(branch, atom, -1)
        where greatest - least < MostValues
        select (branch.Forms[atom], least.GetValueOrDefault(), greatest.GetValueOrDefault());

    // The best constant that is known to be at most sign*atom. The kernel has scaled such comparisons to whole numbers.
    private static BigInteger? Bound(Branch branch, char atom, int sign) =>
        branch
            .Relations.Where(r => !r.Relation.IsEquation)
            .Select(r => (new Polynomial([($"{atom}", sign)]) - r.Relation.Polynomial).Constant?.Floor)
            .Max();
}
