using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Decides whether a gcd is 1, by a combination of its arguments that is a constant or by a common factor.</summary>
internal static class Coprimality
{
    // The key for the cofactor of the number under test; no condition has this position.
    private const string Subject = "\uFFFE";
    private const int HighestPower = 40;

    /// <summary>The gcds with a constant that the goal asks for, which the residues modulo that constant would settle.</summary>
    public static IEnumerable<(Polynomial Number, BigInteger Modulus)> ConstantGcds(Branch branch) =>
        from atom in branch.Wanted
        let parts = branch.Forms[atom] is ("gcd", [_, _] args) ? args.OrderBy(arg => arg.Number is null).ToArray() : []
        where parts is [{ Number: { Bottom.IsOne: true, Top.IsZero: false } }, _]
        select (branch.Forms.Of(parts[1]), BigInteger.Abs(parts[0].Number!.Top));

    /// <summary>Adds that gcd(x, y) is 1, working first modulo the plainer of the two.</summary>
    public static bool ShowEitherWay(Branch branch, Expr x, Expr y, Search guards) =>
        x.IsVariable && !y.IsVariable
            ? Swapped(branch, x, y, guards) || Show(branch, x, y, guards)
            : Show(branch, x, y, guards) || Swapped(branch, x, y, guards);

    /// <summary>Adds that gcd(x, y) is 1, working modulo y.</summary>
    public static bool Show(Branch branch, Expr x, Expr y, Search guards)
    {
        if (Congruences.IsKnown(branch, Expr.Of("gcd", x, y)))
            return false;
        if (x.Number is { Bottom.IsOne: true, Top.IsZero: false } k)
            return ToConstant(branch, k, y);
        return y.Number is null
            && (ByResultant(branch, x, y, guards) || AddBezout(branch, guards) && ByResultant(branch, x, y, guards));
    }

    /// <summary>Adds that a gcd is not 1 if all coefficients of its arguments have a factor in common.</summary>
    public static bool CommonFactor(Branch branch, Expr x, Expr y) =>
        Fraction.Gcd(Content(branch.Forms.Of(x)), Content(branch.Forms.Of(y))) is { Bottom.IsOne: true } k
        && k.Top > 1
        && Search.Quick.Apply(branch, "common_factor", k, Expr.Of("/", x, k), Expr.Of("/", y, k));

    /// <summary>Puts the gcds whose values are known into equations; false if there are no new ones.</summary>
    public static bool AddBezout(Branch branch, Search guards) =>
        guards.ApplyToEach(
            branch,
            "gcd_combination",
            from atom in branch.Atoms
            let gcd = branch.Forms[atom]
            where gcd is ("gcd", [_, _]) && Congruences.IsKnown(branch, gcd) && branch.Begin("bezout", atom)
            select gcd.Args
        );

    /// <summary>The greatest number of which all coefficients are whole multiples.</summary>
    public static Fraction Content(Polynomial p) =>
        p.Terms.Select(term => term.Coefficient).Aggregate((Fraction)0, Fraction.Gcd);

    private static bool Swapped(Branch branch, Expr x, Expr y, Search guards) =>
        (Congruences.IsKnown(branch, Expr.Of("gcd", y, x)) || Show(branch, y, x, guards))
        && guards.Apply(branch, "gcd_symmetric", x, y);

    private static bool ByResultant(Branch branch, Expr x, Expr y, Search guards)
    {
        var forms = branch.Forms;
        if (
            Congruences.Modulo(branch, y).With(Derived.From(forms.Of(x), Subject)).Completed().Constant is not { } found
        )
            return false;
        var scale = Congruences.WholeScale(found, found[Subject], found[Congruences.Modulus]);
        var resultant = scale * found.Value[""];
        var isSettled =
            resultant.Top.IsOne
            || Congruences.IsKnown(branch, Expr.Of("gcd", resultant, y))
            || ToConstant(branch, resultant, y);
        return (isSettled ? Search.Quick : guards).Apply(
            branch,
            "coprime",
            x,
            y,
            forms.ToExpr(scale * found[Subject]),
            forms.ToExpr(scale * found[Congruences.Modulus]),
            resultant
        );
    }

    // An equation such as n = 6q + 1 may show the residue of y.
    private static bool ToConstant(Branch branch, Fraction k, Expr y) =>
        Congruences
            .WholeEquations(branch)
            .SelectMany(r => new[] { r.Relation.Polynomial, 0 - r.Relation.Polynomial })
            .Prepend(0)
            .Any(zero => ToConstant(branch, k, y, branch.Forms.Of(y) + zero));

    // With y = r + m w and s m + t r = 1, the number 1 - t y is a multiple of m. If k divides a power of m, it divides
    // that power of 1 - t y, which is 1 - v y.
    private static bool ToConstant(Branch branch, Fraction k, Expr y, Polynomial number)
    {
        var (r, m) = (number[""], Fraction.Gcd(Content(number - number[""]), k));
        if (
            !r.Bottom.IsOne
            || !m.Bottom.IsOne
            || !BigInteger.ModPow(m.Top, HighestPower, BigInteger.Abs(k.Top)).IsZero
            || Integers.Bezout(m.Top, r.Top) is not ({ IsOne: true }, _, var t)
        )
            return false;
        var (power, v) = ((Polynomial)1, (Polynomial)0);
        while (!(Content(power) / k).Bottom.IsOne)
        {
            branch.Forms.Spend((long)power.Length * number.Length);
            (power, v) = (power * (1 - (Fraction)t * number), v + (Fraction)t * power);
        }
        return Search.Quick.Apply(
            branch,
            "coprime",
            k,
            y,
            branch.Forms.ToExpr(1 / k * power),
            branch.Forms.ToExpr(v),
            1
        );
    }
}
