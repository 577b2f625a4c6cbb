namespace Referee.Prover;

/// <summary>Shows that a gcd is 1, by a combination of its arguments that is a constant.</summary>
internal static class Coprimality
{
    // The key for the cofactor of the number under test; no condition has this position.
    private const string Subject = "\uFFFE";
    private const int HighestPower = 40;

    /// <summary>The gcds with a constant that the goal asks for, which the residues modulo that constant would settle.</summary>
    public static IEnumerable<(Polynomial Number, BigInteger Modulus)> ConstantGcds(Branch branch) =>
        from atom in branch.Wanted
        where atom.Head == Word.Gcd
        let parts = atom.Args.OrderBy(arg => arg is not Numeral).ToArray()
        where parts[0] is Numeral { Value.Sign: not 0 }
        select (branch.Forms.Of(parts[1]), BigInteger.Abs(((Numeral)parts[0]).Value.Top));

    /// <summary>Adds that gcd(x, y) is 1, working first modulo the plainer of the two.</summary>
    public static bool ShowEitherWay(Branch branch, Term x, Term y, Search guards) =>
        x is Variable && y is not Variable
            ? Swapped(branch, x, y, guards) || Show(branch, x, y, guards)
            : Show(branch, x, y, guards) || Swapped(branch, x, y, guards);

    /// <summary>Adds that gcd(x, y) is 1, working modulo y.</summary>
    public static bool Show(Branch branch, Term x, Term y, Search guards)
    {
        if (Congruences.IsKnown(branch, Gcds.Of(x, y)))
            return false;
        if (x is Numeral { Value: { Sign: not 0 } k })
            return ToConstant(branch, k, y);
        return y is not Numeral
            && (ByResultant(branch, x, y, guards) || AddBezout(branch, guards) && ByResultant(branch, x, y, guards));
    }

    /// <summary>Puts the gcds whose values are known into equations; false if there are no new ones.</summary>
    public static bool AddBezout(Branch branch, Search guards) =>
        guards.ApplyToEach(
            branch,
            "gcd_combination",
            from atom in branch.Atoms
            where atom.Head == Word.Gcd && Congruences.IsKnown(branch, atom) && branch.Begin("bezout", atom)
            select atom.Args
        );

    private static bool Swapped(Branch branch, Term x, Term y, Search guards) =>
        (Congruences.IsKnown(branch, Gcds.Of(y, x)) || Show(branch, y, x, guards))
        && guards.Apply(branch, "gcd_equal", x, y, y, x, 0, 1, 1, 0);

    private static bool ByResultant(Branch branch, Term x, Term y, Search guards)
    {
        var ideal = Congruences.Modulo(branch, y).With(Derived.From(branch.Forms.Of(x), Subject));
        if (ideal.Completed().Constant is not { } found)
            return false;
        var scale = Congruences.WholeScale(found, found[Subject], found[Congruences.Modulus]);
        var resultant = scale * found.Value.ConstantTerm;
        var isSettled =
            resultant == 1 || Congruences.IsKnown(branch, Gcds.Of(resultant, y)) || ToConstant(branch, resultant, y);
        var (u, v) = (ToTerm(scale * found[Subject]), ToTerm(scale * found[Congruences.Modulus]));
        return (isSettled ? Search.Quick : guards).Apply(branch, "coprime", x, y, u, v, resultant);
    }

    // An equation such as n = 6q + 1 may show the residue of y, or of a multiple of y.
    private static bool ToConstant(Branch branch, Fraction k, Term y)
    {
        var multiples = branch
            .Atoms.Where(atom =>
                atom is (Word.Mod, [Variable, var modulus]) && modulus.Equals(y) && branch.Reduced(atom).Length == 0
            )
            .Select(atom => (Number: atom[0], Cofactor: Idioms.FloorOfQuotient(atom[0], y)));
        var zeros = Congruences
            .WholeEquations(branch)
            .SelectMany(r => new[] { r.Relation.Polynomial, -r.Relation.Polynomial });
        return (
            from multiple in multiples.Prepend((y, 1))
            from zero in zeros.Prepend(0)
            select ToConstant(branch, k, y, branch.Forms.Of(multiple.Item1) + zero, multiple.Item2)
        ).Any(isShown => isShown);
    }

    // With c y = r + m w and s m + t r = 1, the number 1 - t c y is a multiple of m. If k divides a power of m, it
    // divides that power of 1 - t c y, which is 1 - v c y.
    private static bool ToConstant(Branch branch, Fraction k, Term y, Polynomial number, Term cofactor)
    {
        var (r, m) = (number.ConstantTerm, Fraction.Gcd((number - number.ConstantTerm).Content(), k));
        if (!r.IsInteger || !m.IsInteger || !BigInteger.ModPow(m.Top, HighestPower, BigInteger.Abs(k.Top)).IsZero)
            return false;
        if (Algebra.Integers.Bezout(m.Top, r.Top) is not ({ IsOne: true }, _, var t))
            return false;
        var (power, v) = ((Polynomial)1, (Polynomial)0);
        while (!(power.Content() / k).IsInteger)
            (power, v) = (power * (1 - (Fraction)t * number), v + (Fraction)t * power);
        return Search.Quick.Apply(
            branch,
            "coprime",
            k,
            y,
            ToTerm(1 / k * power),
            ToTerm(v * branch.Forms.Of(cofactor)),
            1
        );
    }
}
