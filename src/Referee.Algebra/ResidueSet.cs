using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>
/// Residues of one modulus, as disjoint progressions whose steps divide it. They can thus be counted, and refused,
/// before they are listed.
/// </summary>
internal sealed record ResidueSet(BigInteger Modulus, IReadOnlyList<(BigInteger Start, BigInteger Step)> Progressions)
{
    private BigInteger Count => Progressions.Aggregate(BigInteger.Zero, (sum, part) => sum + Modulus / part.Step);

    /// <summary>The residues modulo the product of coprime moduli that lie in every set, ascending.</summary>
    public static List<BigInteger> Combine(IReadOnlyList<ResidueSet> sets, WorkBudget? budget)
    {
        var (count, modulus) = (BigInteger.One, BigInteger.One);
        foreach (var set in sets)
            (count, modulus) = (count * set.Count, modulus * set.Modulus);
        if (count.IsZero)
            return [];
        budget.SpendOnList(count, modulus);

        List<BigInteger> residues = [0];
        foreach (var set in sets)
        {
            // 1 modulo this set's modulus, and 0 modulo the others.
            budget.SpendOnInverse(set.Modulus);
            var others = modulus / set.Modulus;
            var basis = others * Congruences.Inverse(others, set.Modulus);
            var combined = new List<BigInteger>(residues.Count * (int)set.Count);
            foreach (var (start, step) in set.Progressions)
                for (var member = start; member < set.Modulus; member += step)
                    foreach (var residue in residues)
                        combined.Add((residue + member * basis) % modulus);
            residues = combined;
        }
        residues.Sort();
        return residues;
    }
}
