using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The graph on Z_n that joins v to v + s and v - s for each jump s. Jumps count modulo n and up to sign, repeats
/// collapse, and n/2 gives one edge. As a vertex, any integer stands for its residue.
/// </summary>
public sealed class Circulant : Network
{
    // Audits build millions of small circulants a second, so an order that fits a word keeps its jumps in words,
    // and the BigInteger views and the description are made on first use.
    private readonly long[]? _wordJumps;
    private IReadOnlyList<BigInteger>? _jumps;
    private IReadOnlyList<BigInteger>? _connectionSet;

    private Circulant(long n, long[] jumps)
        : base(n)
    {
        _wordJumps = jumps;
        Degree = 2 * jumps.Length - (jumps is [.., var last] && last == n - last ? 1 : 0);
    }

    private Circulant(BigInteger n, BigInteger[] jumps)
        : base(n)
    {
        _jumps = jumps;
        Degree = 2 * jumps.Length - (jumps is [.., var last] && 2 * last == n ? 1 : 0);
    }

    /// <summary>The distinct jumps, ascending, each from 1 to n/2.</summary>
    public IReadOnlyList<BigInteger> Jumps => _jumps ??= Array.ConvertAll(_wordJumps!, jump => (BigInteger)jump);

    /// <inheritdoc/>
    public override int Degree { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<BigInteger> ConnectionSet => _connectionSet ??= WithInverses(Order, [.. Jumps]);

    /// <inheritdoc/>
    public override bool IsConnected
    {
        get
        {
            var divisor = Order;
            for (var i = 0; i < (Degree + 1) / 2 && !divisor.IsOne; i++)
                divisor = BigInteger.GreatestCommonDivisor(divisor, _wordJumps?[i] ?? Jumps[i]);
            return divisor.IsOne;
        }
    }

    /// <summary>The circulant of order n with these jumps.</summary>
    /// <exception cref="UndefinedException">n is below 1, or a jump is 0 modulo n.</exception>
    public static Circulant Of(BigInteger n, IEnumerable<BigInteger> jumps)
    {
        if (n.Sign <= 0)
            throw NetworkDescription.NoVertices(n);
        BigInteger[] reduced = [.. jumps];
        foreach (ref var jump in reduced.AsSpan())
            jump = Reduce(n, jump);
        return n <= long.MaxValue
            ? new((long)n, SortDistinct(Array.ConvertAll(reduced, jump => (long)jump)))
            : new(n, SortDistinct(reduced));
    }

    /// <inheritdoc cref="Of(BigInteger, IEnumerable{BigInteger})"/>
    public static Circulant Of(long n, ReadOnlySpan<long> jumps)
    {
        if (n <= 0)
            throw NetworkDescription.NoVertices(n);
        var reduced = jumps.ToArray();
        foreach (ref var jump in reduced.AsSpan())
            jump = Reduce(n, jump);
        return new(n, SortDistinct(reduced));
    }

    /// <summary>The triple loop TL_n(a, b, c). Its degree is below 6 where the jumps collapse.</summary>
    /// <exception cref="UndefinedException">n is below 1, or a jump is 0 modulo n.</exception>
    public static Circulant TripleLoop(BigInteger n, BigInteger a, BigInteger b, BigInteger c) => Of(n, [a, b, c]);

    /// <inheritdoc/>
    public override BigInteger Add(BigInteger u, BigInteger v) => Integers.Mod(u + v, Order);

    /// <inheritdoc/>
    public override BigInteger Multiply(BigInteger count, BigInteger v) => Integers.Mod(count * v, Order);

    /// <inheritdoc/>
    public override string ToString() => $"Circulant({Order}, [{string.Join(", ", Jumps)}])";

    private protected override NetworkDescription Describe() =>
        NetworkDescription.OfCycle(Order, Jumps, isDirected: false);

    private protected override SmallGroup BuildArithmetic()
    {
        var steps = WithInverses((int)Order, Array.ConvertAll(_wordJumps!, jump => (int)jump));
        return new([(int)Order], shift: 0, steps, isDirected: false);
    }

    private static T Reduce<T>(T n, T jump)
        where T : IBinaryInteger<T>
    {
        var residue = T.IsPositive(jump) && jump < n ? jump : T.Abs(jump % n);
        if (T.IsZero(residue))
            throw NetworkDescription.Loop(n, jump);
        return T.Min(residue, n - residue);
    }

    private static T[] SortDistinct<T>(T[] values)
        where T : IBinaryInteger<T>
    {
        values.AsSpan().Sort();
        var count = 0;
        foreach (var value in values)
            if (count == 0 || value != values[count - 1])
                values[count++] = value;
        return count == values.Length ? values : values[..count];
    }

    private T[] WithInverses<T>(T n, T[] jumps)
        where T : IBinaryInteger<T>
    {
        var steps = new T[Degree];
        for (var i = 0; i < jumps.Length; i++)
            (steps[i], steps[^(i + 1)]) = (jumps[i], n - jumps[i]);
        return steps;
    }
}
