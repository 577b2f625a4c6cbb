using System.Globalization;
using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Checks.Algebra;

/// <summary>Seeded inputs, and answers by brute force or from PARI/GP, for the tests of the algebra.</summary>
internal static class Samples
{
    public static BigInteger Number(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    public static BigInteger Two(int exponent) => BigInteger.One << exponent;

    /// <summary>The integers from the first to the last, both included.</summary>
    public static IEnumerable<BigInteger> Between(BigInteger first, BigInteger last) =>
        Enumerable.Range(0, (int)(last - first + 1)).Select(offset => first + offset);

    public static IEnumerable<Eisenstein> Square(int radius) =>
        from x in Between(-radius, radius)
        from y in Between(-radius, radius)
        select new Eisenstein(x, y);

    public static BigInteger Prime(this SeededRandom random, int bits) => Primes.NextPrime(random.OfBits(bits));

    public static BigInteger Signed(this SeededRandom random, int bits) => random.Below(Two(bits + 1)) - Two(bits);

    public static Test Seeded(string name, int count, Action<SeededRandom> body) =>
        Case(name, () => Array.ForEach([.. Enumerable.Range(1, count)], seed => body(new((ulong)seed))));

    public static Test Each<T>(string name, IEnumerable<T> values, Action<T> body) =>
        Case(name, () => Assert.All(values, body));

    public static Test Refuses<TException>(string name, params Func<object>[] calls)
        where TException : Exception => Each(name, calls, call => Assert.Throws<TException>(call));

    /// <summary>The integers that PARI/GP prints for each expression.</summary>
    public static BigInteger[][] Pari(IEnumerable<string> expressions)
    {
        var script = string.Concat(expressions.Select(expression => $"print({expression})\n"));
        var run = Subprocess.Run(Places.Program("gp"), ["-q", "-f", "-s", "64000000"], script);
        Assert.Equal("", run.Error);
        return
        [
            .. run
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line =>
                    line.Split(['[', ']', ',', ' ', '~', '\r'], StringSplitOptions.RemoveEmptyEntries)
                        .Select(Number)
                        .ToArray()
                ),
        ];
    }
}
