using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>
/// The finite ring Z[rho]/(alpha). Operations accept any member of a class and return its remainder under
/// <see cref="Eisenstein.DivRem"/>, so results are congruent exactly when they are equal.
/// </summary>
public sealed class EisensteinQuotient
{
    /// <summary>The ring of the residues of this modulus.</summary>
    /// <exception cref="UndefinedException">The modulus is zero.</exception>
    public EisensteinQuotient(Eisenstein modulus) =>
        Modulus = modulus.IsZero
            ? throw new UndefinedException("the modulus of a quotient ring must not be 0")
            : modulus;

    /// <summary>The generator alpha of the ideal.</summary>
    public Eisenstein Modulus { get; }

    /// <summary>The number of classes: the norm of the modulus.</summary>
    public BigInteger Order => Modulus.Norm;

    /// <summary>Every class once, zero first, produced on demand.</summary>
    public IEnumerable<Eisenstein> Elements
    {
        get
        {
            // The ideal's least positive coefficient of rho is the height, and its least positive integer the width.
            var height = BigInteger.GreatestCommonDivisor(Modulus.X, Modulus.Y);
            var width = Order / height;
            for (BigInteger y = 0; y < height; y++)
            for (BigInteger x = 0; x < width; x++)
                yield return Reduce(new(x, y));
        }
    }

    /// <summary>The representative of the number's class.</summary>
    public Eisenstein Reduce(Eisenstein z) => z.DivRem(Modulus).Remainder;

    /// <summary>The class of the sum.</summary>
    public Eisenstein Add(Eisenstein a, Eisenstein b) => Reduce(a + b);

    /// <summary>The class of the product.</summary>
    public Eisenstein Multiply(Eisenstein a, Eisenstein b) => Reduce(a * b);

    /// <summary>Whether the two numbers lie in one class.</summary>
    public bool AreCongruent(Eisenstein a, Eisenstein b) => Modulus.Divides(a - b);

    /// <summary>Whether the number's class has an inverse.</summary>
    public bool IsUnit(Eisenstein z) => Eisenstein.Gcd(z, Modulus).Norm.IsOne;

    /// <summary>The class whose product with the number's is 1.</summary>
    /// <exception cref="UndefinedException">The number is not coprime to the modulus.</exception>
    public Eisenstein Inverse(Eisenstein z)
    {
        // Euclid's algorithm, keeping each remainder congruent to its multiplier times z.
        var (gcd, multiplier) = (Modulus, default(Eisenstein));
        for (var (next, nextMultiplier) = (z, new Eisenstein(1, 0)); !next.IsZero; )
        {
            var (quotient, remainder) = gcd.DivRem(next);
            (gcd, next) = (next, remainder);
            (multiplier, nextMultiplier) = (nextMultiplier, multiplier - quotient * nextMultiplier);
        }
        return gcd.Norm.IsOne
            ? Multiply(multiplier, gcd.Conjugate)
            : throw new UndefinedException(
                $"{z} is not a unit modulo {Modulus}: both are multiples of {gcd.InFirstSector()}"
            );
    }
}
