using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Finds the isomorphisms, covers and automorphisms that are group homomorphisms, by algebra and at any order. The
/// search for these is complete if the graphs are connected or are circulants, and both or neither are directed. But
/// graphs may be isomorphic by another kind of map, so null refutes nothing.
/// </summary>
public static class Multipliers
{
    /// <summary>A group isomorphism that is an isomorphism of the graphs, or null.</summary>
    public static GroupMap? FindIsomorphism(Network first, Network second, WorkBudget? budget = null) =>
        first.Order == second.Order ? FindCover(first, second, budget) : null;

    /// <summary>A homomorphism that is onto and a bijection between the connection sets, or null.</summary>
    public static GroupMap? FindCover(Network cover, Network target, WorkBudget? budget = null) =>
        Covers(cover, target, budget).FirstOrDefault();

    /// <summary>The automorphisms of the group that preserve the connection set, by ascending image of 1.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or there are more than <see cref="Limits.StabiliserSize"/> automorphisms.
    /// </exception>
    public static IReadOnlyList<GroupMap> Stabiliser(Network network, WorkBudget? budget = null)
    {
        var maps = Automorphisms(network, budget).Take(Limits.StabiliserSize + 1).ToList();
        return maps.Count <= Limits.StabiliserSize
            ? [.. maps.OrderBy(map => map.ImageOfOne)]
            : throw new BudgetExceededException(
                $"more than {Limits.StabiliserSize:N0} automorphisms of the group preserve the connection set"
            );
    }

    /// <summary>The members of the <see cref="Stabiliser"/>, each found when it is asked for, however many there are.</summary>
    public static IEnumerable<GroupMap> Automorphisms(Network network, WorkBudget? budget = null) =>
        Covers(network, network, budget);

    /// <summary>Whether a network is connected, has a step, and has automorphisms of its group that take it to every other.</summary>
    public static bool AreStepsAlike(Network network, WorkBudget? budget = null)
    {
        if (network.Degree == 0 || !network.IsConnected)
            return false;
        var first = network.ConnectionSet[0];
        if (network.Description.Group.IsCyclic)
            return Stabiliser(network, budget).DistinctBy(map => map.Apply(first)).Count() == network.Degree;
        // A cube has too many automorphisms to list, so one is looked for at a time.
        var search = new StepSearch(network, network, budget);
        return network.Description.Jumps.All(jump => search.Maps(imageOfFirst: jump).Any());
    }

    private static IEnumerable<GroupMap> Covers(Network cover, Network target, WorkBudget? budget)
    {
        if (cover.Degree != target.Degree || !(cover.Order % target.Order).IsZero)
            return [];
        if (cover.IsDirected != target.IsDirected)
            return [];
        if (cover.Description.Group.IsCyclic && target.Description.Group.IsCyclic)
            return new MultiplierSearch(cover, target, budget).Units().Select(m => new GroupMap(cover, target, m));
        return cover.IsConnected && target.IsConnected ? new StepSearch(cover, target, budget).Maps() : [];
    }

    /// <summary>
    /// Finds the units m of Z_n with m S = T. Sending a jump s to a step fixes m modulo n / gcd(s, n), so m is built up
    /// by the Chinese remainder theorem, and only a jump that enlarges the modulus is a choice. No factoring is needed.
    /// </summary>
    private sealed class MultiplierSearch(Network cover, Network target, WorkBudget? budget)
    {
        private readonly BigInteger _n = target.Order;
        private readonly long _productCost = Cost.OfProduct(cover.Order);
        private readonly long _gcdCost = Cost.OfGcd(target.Order);

        public IEnumerable<BigInteger> Units()
        {
            budget?.Spend(_gcdCost * cover.Degree);
            // A unit is injective, so if the steps stay distinct modulo n, m S inside T means m S = T.
            if (cover.Order != _n && cover.ConnectionSet.DistinctBy(step => step % _n).Count() < cover.Degree)
                yield break;
            // The jumps of greatest additive order come first: they say the most about m.
            var jumps = cover
                .Description.Jumps.Select(jump => (Residue: jump % _n, Gcd: BigInteger.GreatestCommonDivisor(jump, _n)))
                .OrderBy(jump => jump.Gcd)
                .ToArray();
            var open = new Stack<(int Next, BigInteger M, BigInteger Modulus)>([(0, 0, 1)]);
            while (open.TryPop(out var node))
            {
                var (next, m, modulus) = node;
                if (!SettledJumpsFit(jumps, ref next, m, modulus))
                    continue;
                if (next == jumps.Length)
                    foreach (var unit in UnitsCongruentTo(m, modulus))
                        yield return unit;
                else
                    foreach (var choice in Choices(jumps[next], m, modulus))
                        open.Push((next + 1, choice.M, choice.Modulus));
            }
        }

        private bool SettledJumpsFit(
            (BigInteger Residue, BigInteger Gcd)[] jumps,
            ref int next,
            BigInteger m,
            BigInteger modulus
        )
        {
            for (; next < jumps.Length && (modulus * jumps[next].Gcd % _n).IsZero; next++)
            {
                budget?.Spend(2 * _productCost);
                if (target.IndexOfStep(m * jumps[next].Residue % _n) < 0)
                    return false;
            }
            return true;
        }

        // Descending, so that the stack tries the smallest step first.
        private IEnumerable<(BigInteger M, BigInteger Modulus)> Choices(
            (BigInteger Residue, BigInteger Gcd) jump,
            BigInteger m,
            BigInteger modulus
        )
        {
            budget?.Spend(_gcdCost * (2 + target.Degree));
            // Solves (m + modulus * k) * jump = step (mod n) for k.
            var (divisor, inverse, _) = Integers.Bezout(modulus * jump.Residue, _n);
            var period = _n / divisor;
            foreach (var step in target.ConnectionSet.Reverse())
            {
                var (gap, remainder) = BigInteger.DivRem(step - m * jump.Residue, divisor);
                if (remainder.IsZero && BigInteger.GreatestCommonDivisor(step, _n) == jump.Gcd)
                    yield return (m + modulus * Integers.Mod(gap * inverse, period), modulus * period);
            }
        }

        // There is more than one only where the target is disconnected.
        private IEnumerable<BigInteger> UnitsCongruentTo(BigInteger m, BigInteger modulus)
        {
            for (; m < _n; m += modulus)
            {
                budget?.Spend(_gcdCost);
                if (BigInteger.GreatestCommonDivisor(m, _n).IsOne)
                    yield return m;
            }
        }
    }
}
