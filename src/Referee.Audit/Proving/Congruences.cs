using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Remainders and gcds by a modulus that is not a constant. Dividing by the modulus and the branch's equations gives the
/// cofactors that the kernel's rules ask for.
/// </summary>
internal static class Congruences
{
    /// <summary>The key for the cofactor of the modulus; no condition has this position.</summary>
    public const string Modulus = "\uFFFF";

    public static bool Advance(Branch branch, Expr atom, Search guards) =>
        atom switch
        {
            _ when Unfolding.MayBeRing(atom) => false,
            ("mod", [var x, var n]) when IsKnown(branch, atom) => Exclude(branch, x, n, guards),
            ("mod", [var x, var n]) => Evaluate(branch, x, n, guards) || Identify(branch, x, n, guards),
            ("gcd", [var x, var y]) => !IsKnown(branch, atom) && Coprimality.ShowEitherWay(branch, x, y, guards),
            _ => false,
        };

    /// <summary>
    /// Shows a remainder by a composite constant from those by its prime powers, which takes the sum of their numbers of
    /// classes and not the product. With sum u_q m/q = 1, the quotient by m is the sum of u_q times the quotient by q.
    /// </summary>
    public static bool ByPrimePowers(Branch branch, Search search)
    {
        if (
            branch.Goal is not ("==", [var left, var r])
            || Unfolding.Reduce(left) is not ("mod", [var x, { Number: { Bottom.IsOne: true, Top: var m } }])
            || m < 2
            || m > long.MaxValue
            || Unfolding.MayBeRing(x)
            || Factoring.Factor(m) is not { Count: > 1 } factors
            || !branch.Begin($"powers {branch.Focus}")
        )
            return false;
        var (attempt, multiple) = (branch.Fork(), Expr.Of("-", x, r));
        var (quotient, unity) = ((Polynomial)0, BigInteger.Zero);
        foreach (var q in factors.Select(factor => BigInteger.Pow(factor.Prime, factor.Exponent)))
        {
            if (
                !attempt.IsClosed
                && !attempt.Narrow(
                    Expr.Of("cut", Expr.Of("==", Expr.Of("mod", multiple, (Fraction)q), 0)),
                    search.Close,
                    tryFirst: false
                )
            )
                return false;
            var (gcd, kept, added) = Integers.Bezout(unity, m / q);
            (quotient, unity) = (
                (Fraction)kept * quotient
                    + (Fraction)added * branch.Forms.Of(Idioms.FloorOfQuotient(multiple, (Fraction)q)),
                gcd
            );
        }
        if (!Search.Quick.Apply(attempt, "remainder_unique", x, (Fraction)m, branch.Forms.ToExpr(quotient), r))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    /// <summary>Whether the equations make it a constant.</summary>
    public static bool IsKnown(Branch branch, Expr number) =>
        Inequalities.Reduced(branch, branch.Forms.Of(number)).Constant is not null;

    /// <summary>The equations between integers, with n taken for zero.</summary>
    public static Ideal Modulo(Branch branch, Expr n) => Modulo(branch, n, WithUnlessAbsurd);

    public static IEnumerable<(int Position, Relation Relation)> WholeEquations(Branch branch) =>
        branch.Relations.Where(r =>
            r.Relation.IsEquation && r.Relation.Polynomial.Terms.All(term => branch.Forms.IsInteger(term.Monomial))
        );

    private static Ideal Modulo(Branch branch, Expr n, Func<Ideal, Derived, Ideal> add) =>
        WholeEquations(branch)
            .Select(r => Derived.From(r.Relation.Polynomial, Derived.Key(r.Position)))
            .Aggregate(new Ideal(branch.Forms).With(Derived.From(branch.Forms.Of(n), Modulus)), add);

    // Over the rationals a constant is a unit, and an ideal with one says nothing more.
    private static Ideal WithUnlessAbsurd(Ideal ideal, Derived zero) =>
        ideal.With(zero) is { Constant: null } larger ? larger : ideal;

    private static bool Evaluate(Branch branch, Expr x, Expr n, Search guards)
    {
        var (ideal, forms) = (Modulo(branch, n), branch.Forms);
        var reduced = ideal.Reduce(Derived.Bare(forms.Of(x)));
        if (reduced.Value.Constant is null)
            reduced = (Coprimality.AddBezout(branch, guards) ? Modulo(branch, n) : ideal).Completed().Reduce(reduced);
        var (quotient, rest) = (0 - reduced[Modulus], reduced.Value);
        if (Inequalities.Degree(rest) > 1)
            return false;
        if (rest.Constant is { Bottom.IsOne: true } r && Coprimality.Content(quotient).Bottom is { IsOne: false } k)
            return guards.Apply(branch, "remainder_scaled", x, n, (Fraction)k, forms.ToExpr((Fraction)k * quotient), r);
        var prover = rest.Constant is null ? Search.Quick : guards;
        return prover.Apply(branch, "remainder_unique", x, n, forms.ToExpr(quotient), forms.ToExpr(rest))
            || prover.Apply(
                branch,
                "remainder_unique",
                x,
                n,
                forms.ToExpr(quotient - 1),
                forms.ToExpr(rest + forms.Of(n))
            );
    }

    // If the equations make n divide a constant, that remainder is both 0 and the constant itself.
    private static bool Exclude(Branch branch, Expr x, Expr n, Search guards)
    {
        var forms = branch.Forms;
        var ideal = Modulo(branch, n, (all, zero) => all.With(zero));
        if (ideal.Completed().Constant is not { } found)
            return Coprimality.AddBezout(branch, guards) && Exclude(branch, x, n, guards);
        var scale = WholeScale(found, found[Modulus]);
        Expr constant = scale * found.Value[""];
        return Search.Quick.Apply(branch, "remainder_unique", constant, n, forms.ToExpr(scale * found[Modulus]), 0)
            && (
                Search.Quick.Apply(branch, "remainder_unique", constant, n, 0, constant)
                || Coprimality.Show(branch, constant, n, guards)
            );
    }

    private static bool Identify(Branch branch, Expr x, Expr n, Search guards)
    {
        var forms = branch.Forms;
        var others = branch
            .Atoms.Select(atom => forms[atom])
            .Where(other => other is ("mod", [var y, var m]) && $"{m}" == $"{n}" && $"{y}" != $"{x}")
            .ToList();
        if (others.Count == 0)
            return false;
        var ideal = Modulo(branch, n);
        return guards.ApplyToEach(
            branch,
            "remainder_equal",
            from other in others
            let difference = ideal.Reduce(Derived.Bare(forms.Of(x) - forms.Of(other[0])))
            where difference.Value.Length == 0
            select new[] { x, other[0], n, forms.ToExpr(0 - difference[Modulus]) }
        );
    }

    /// <summary>The least factor that makes the constant positive, and it and the cofactors whole.</summary>
    public static Fraction WholeScale(Derived constant, params Polynomial[] cofactors) =>
        constant.Value[""].Top.Sign
        / cofactors
            .SelectMany(p => p.Terms)
            .Select(term => term.Coefficient)
            .Aggregate(constant.Value[""] * constant.Value[""].Top.Sign, Fraction.Gcd);
}
