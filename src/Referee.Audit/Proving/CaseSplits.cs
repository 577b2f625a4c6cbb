using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Chooses the case distinction to make when nothing more follows without one.</summary>
internal static class CaseSplits
{
    private const int MostClasses = 5_000;

    public static Expr? Next(Branch branch, Search search)
    {
        if (branch.Goal is ("total", _) && branch.Others.Exists(other => other.Core == branch.Goal))
            return null;
        return Sums.Advance(branch, search.Lighter)
            ?? Opening(branch.Choices.FindLast(choice => choice.Core.Head is "if" or "or" or "iff"))
            ?? SmallRanges.Next(branch)
            ?? Residues(branch, branch.Wanted)
            ?? Opening(branch.Choices.FindLast(choice => choice.IsDisequation && choice.Position >= branch.Focus))
            ?? Residues(branch, branch.Atoms)
            ?? Opening(branch.Choices.FindLast(choice => search.IsMain || choice.Position >= branch.Focus));
    }

    /// <summary>For each integer constant, the modulus whose residue classes would take it out of every floor.</summary>
    public static SortedDictionary<char, BigInteger> Periods(Branch branch, IEnumerable<char> atoms)
    {
        var forms = branch.Forms;
        var floors = atoms.Where(atom => forms[atom].Head == "floor").Select(atom => forms.Of(forms[atom][0]));
        var gcds = Coprimality.ConstantGcds(branch).Select(gcd => new Fraction(1, gcd.Modulus) * gcd.Number);
        SortedDictionary<char, BigInteger> periods = [];
        foreach (var (monomial, coefficient) in floors.Concat(gcds).SelectMany(p => p.Terms))
        foreach (
            var atom in monomial.Where(atom =>
                !coefficient.Bottom.IsOne && monomial.All(factor => forms[factor].IsIntegerConstant)
            )
        )
        {
            var period = periods.GetValueOrDefault(atom, 1);
            periods[atom] = period / BigInteger.GreatestCommonDivisor(period, coefficient.Bottom) * coefficient.Bottom;
        }
        return periods;
    }

    private static Expr? Opening(Choice? choice) => choice is null ? null : Expr.Of("open", choice.Position);

    // One prime at a time, so that a hypothesis on the residues cuts off whole families of classes early.
    private static Expr? Residues(Branch branch, IEnumerable<char> atoms) =>
        Periods(branch, atoms)
            .Where(period => period.Value <= MostClasses)
            .Select(period =>
                Expr.Of("residues", branch.Forms[period.Key], (Fraction)Factoring.Factor(period.Value)[0].Prime)
            )
            .FirstOrDefault();
}
