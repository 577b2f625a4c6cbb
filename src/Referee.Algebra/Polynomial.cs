namespace Referee.Algebra;

/// <summary>A polynomial with integer coefficients, and the operations that finding its roots modulo n needs.</summary>
internal sealed class Polynomial
{
    private readonly BigInteger[] _coefficients;

    /// <param name="coefficients">From the constant term up.</param>
    public Polynomial(IEnumerable<BigInteger> coefficients)
    {
        _coefficients = [.. coefficients];
        Array.Resize(ref _coefficients, Array.FindLastIndex(_coefficients, c => !c.IsZero) + 1);
    }

    /// <summary>-1 for the zero polynomial.</summary>
    public int Degree => _coefficients.Length - 1;

    /// <summary>The gcd of the coefficients.</summary>
    public BigInteger Content => _coefficients.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);

    public BigInteger this[int power] => power <= Degree ? _coefficients[power] : 0;

    public BigInteger At(BigInteger x, BigInteger modulus)
    {
        var value = BigInteger.Zero;
        for (var i = Degree; i >= 0; i--)
            value = (value * x + _coefficients[i]) % modulus;
        return Integers.Mod(value, modulus);
    }

    public Polynomial Derivative() => new(_coefficients.Select((c, power) => c * power).Skip(1));

    public Polynomial Mod(BigInteger modulus) => new(_coefficients.Select(c => Integers.Mod(c, modulus)));

    public Polynomial DivideExactly(BigInteger divisor) => new(_coefficients.Select(c => c / divisor));

    public Polynomial Minus(Polynomial other) =>
        new(Enumerable.Range(0, Math.Max(Degree, other.Degree) + 1).Select(power => this[power] - other[power]));

    public Polynomial Times(Polynomial other)
    {
        var product = new BigInteger[_coefficients.Length + other._coefficients.Length];
        for (var i = 0; i <= Degree; i++)
        for (var j = 0; j <= other.Degree; j++)
            product[i + j] += this[i] * other[j];
        return new(product);
    }

    /// <summary>This polynomial at start + step x, modulo the modulus.</summary>
    public Polynomial Substitute(BigInteger start, BigInteger step, BigInteger modulus)
    {
        var result = new BigInteger[_coefficients.Length];
        for (var i = Degree; i >= 0; i--)
        for (var j = Degree - i; j >= 0; j--)
            result[j] = (result[j] * start + (j == 0 ? this[i] : result[j - 1] * step)) % modulus;
        return new(result);
    }

    /// <summary>Long division modulo a prime that does not divide the divisor's leading coefficient.</summary>
    public (Polynomial Quotient, Polynomial Remainder) DivRem(Polynomial divisor, BigInteger prime)
    {
        BigInteger[] rest = [.. _coefficients];
        var quotient = new BigInteger[Math.Max(0, Degree - divisor.Degree + 1)];
        var inverse = Congruences.Inverse(divisor[divisor.Degree], prime);
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = Integers.Mod(rest[i + divisor.Degree] * inverse, prime);
            for (var j = 0; j <= divisor.Degree; j++)
                rest[i + j] -= quotient[i] * divisor[j];
        }
        return (new(quotient), new Polynomial(rest).Mod(prime));
    }

    /// <summary>The multiple modulo a prime whose leading coefficient is 1.</summary>
    public Polynomial Monic(BigInteger prime) => DivRem(new([this[Degree]]), prime).Quotient;
}
