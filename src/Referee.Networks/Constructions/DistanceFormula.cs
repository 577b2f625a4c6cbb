using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The distance distribution of an Eisenstein-Jacobi graph in closed form, at any order: Flahive and Bose's theorem,
/// quoted as Theorem 6 by Thomson and Zhou. It is a construction; <see cref="Search"/> is what measures a graph.
/// </summary>
public static class DistanceFormula
{
    /// <summary>The c + d rho with c >= d >= 0 among the associates of a generator and of its mirror image.</summary>
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    public static Eisenstein NormalForm(Eisenstein generator)
    {
        if (generator.IsZero)
            throw new UndefinedException("the generator of an Eisenstein-Jacobi graph must not be zero");
        var (c, d) = generator.InFirstSector();
        return c >= d ? new(c, d) : new(d, c);
    }

    /// <summary>The diameter, floor((2c + d)/3) in the normal form.</summary>
    public static BigInteger Diameter(Eisenstein generator)
    {
        var (c, d) = NormalForm(generator);
        return (2 * c + d) / 3;
    }

    /// <summary>The number of vertices at distance t from any one vertex.</summary>
    public static BigInteger Sphere(Eisenstein generator, BigInteger t)
    {
        var (c, d) = NormalForm(generator);
        return Sphere(c, d, t);
    }

    /// <summary>The number of vertices at each distance from 0 to the diameter.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or there are more distances than <see cref="Limits.ListLength"/>.
    /// </exception>
    public static IReadOnlyList<long> Spheres(Eisenstein generator, WorkBudget? budget = null)
    {
        var count = Diameter(generator) + 1;
        if (count > Limits.ListLength)
            throw DistanceDistribution.TooManyDistances();
        budget?.Spend(2 * (long)count * Cost.OfProduct(count));
        var (c, d) = NormalForm(generator);
        return [.. Enumerable.Range(0, (int)count).Select(t => (long)Sphere(c, d, t))];
    }

    // The middle sphere is what the others leave of the order, 3c - 3. Where c = d it holds the two corners as well.
    private static BigInteger Sphere(BigInteger c, BigInteger d, BigInteger t)
    {
        var room = 2 * c + d - 3 * t;
        if (t.Sign <= 0 || room.Sign < 0)
            return t.IsZero ? 1 : 0;
        var sides = (2 * t).CompareTo(c + d) switch
        {
            < 0 => 6 * t,
            0 => 3 * c - 3,
            > 0 => 6 * room,
        };
        return sides + (room.IsZero ? 2 : 0);
    }
}
