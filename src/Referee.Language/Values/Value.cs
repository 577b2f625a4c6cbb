using System.Runtime.CompilerServices;

namespace Referee.Language.Values;

/// <summary>
/// A value of the claim language in two machine words. Truth values, integers of 64 bits, and fractions and
/// Eisenstein-Jacobi integers with parts of 30 bits need no allocation; anything larger is boxed. A number has exactly
/// one representation, the smallest that fits. Types are checked before evaluation, so accessors do not check them.
/// </summary>
public readonly struct Value
{
    private static readonly object TruthTag = new();
    private static readonly object FractionTag = new();
    private static readonly object EisensteinTag = new();
    private const long TupleMark = 1;
    private const long HalfBound = 1 << 30;

    private readonly long _bits;
    private readonly object? _reference;

    private Value(long bits, object? reference) => (_bits, _reference) = (bits, reference);

    /// <summary>Whether this is an integer of 64 bits, which <see cref="Small"/> then gives.</summary>
    public bool IsSmall => _reference is null;

    public long Small => _bits;

    internal bool IsInt32 => IsSmall && _bits is >= int.MinValue and <= Limits.Count;

    public bool IsTrue => _bits != 0;

    public bool IsTruth => _reference == TruthTag;

    public bool IsInteger => _reference is null or BigInteger;

    public bool IsRational => IsInteger || _reference == FractionTag || _reference is Rational;

    public bool IsEisenstein => _reference == EisensteinTag || _reference is Eisenstein;

    /// <summary>Whether this is a number too long for a machine word.</summary>
    internal bool IsWide => _reference is BigInteger or Rational or Eisenstein;

    /// <summary>Whether this is a list or a tuple.</summary>
    public bool HasItems => _reference is Value[];

    public bool IsTuple => HasItems && _bits == TupleMark;

    /// <summary>The items of a list or a tuple. They are shared and must not be changed.</summary>
    public Value[] Items => (Value[])_reference!;

    /// <summary>The object behind a graph, a group, a function or a text.</summary>
    public object? Payload => _reference;

    private int High => (int)(_bits >> 32);

    private int Low => unchecked((int)_bits);

    public static implicit operator Value(long integer) => new(integer, null);

    public static implicit operator Value(bool truth) => new(truth ? 1 : 0, TruthTag);

    public static implicit operator Value(BigInteger integer) =>
        integer >= long.MinValue && integer <= long.MaxValue ? (long)integer : new Value(0, integer);

    public static implicit operator Value(Rational number) =>
        number.IsInteger ? number.Numerator
        : FitsHalf(number.Numerator) && FitsHalf(number.Denominator)
            ? Pack((int)number.Numerator, (int)number.Denominator, FractionTag)
        : new Value(0, number);

    public static implicit operator Value(Eisenstein number) =>
        FitsHalf(number.X) && FitsHalf(number.Y) ? Pack((int)number.X, (int)number.Y, EisensteinTag) : new(0, number);

    public static Value List(Value[] items) => new(0, items);

    public static Value List(IEnumerable<BigInteger> integers) => List([.. integers.Select(integer => (Value)integer)]);

    public static Value List(IEnumerable<int> integers) => List([.. integers.Select(integer => (Value)integer)]);

    public static Value Tuple(params Value[] items) => new(TupleMark, items);

    /// <summary>Wraps a graph, a group, a function or a text. Its <c>ToString</c> is how the value prints.</summary>
    public static Value Wrap(object payload) => new(0, payload);

    public T As<T>()
        where T : class => (T)_reference!;

    /// <exception cref="UndefinedException">The number is not an integer.</exception>
    public BigInteger ToInteger() =>
        _reference switch
        {
            null => _bits,
            BigInteger integer => integer,
            _ => throw new UndefinedException($"{this} is not an integer"),
        };

    /// <summary>An integer that counts or indexes something held in memory.</summary>
    /// <exception cref="BudgetExceededException">It does not fit 32 bits.</exception>
    public int ToInt32() =>
        IsInt32
            ? (int)_bits
            : throw new BudgetExceededException($"{ToInteger()} is past the limit of {Limits.Count:N0} for a count");

    /// <summary>A count that must be at least 1; the subject names it in the error.</summary>
    internal int ToPositiveCount(string subject) =>
        ToInteger().Sign > 0 ? ToInt32() : throw new UndefinedException($"{subject} must be at least 1, not {this}");

    /// <summary>The items of a list of integers.</summary>
    public BigInteger[] ToIntegers() => Array.ConvertAll(Items, item => item.ToInteger());

    /// <summary>This value, unless it is a fraction.</summary>
    internal Value Integral => IsSmall || IsEisenstein ? this : ToInteger();

    /// <summary>The x and y of an Eisenstein-Jacobi integer x + y*rho.</summary>
    internal (Value X, Value Y) Coordinates =>
        IsSmallEisenstein(out var x, out var y) ? (x, y) : ((Value)ToEisenstein().X, (Value)ToEisenstein().Y);

    public Rational ToRational() =>
        _reference == FractionTag ? Rational.Of(High, Low)
        : _reference is Rational number ? number
        : ToInteger();

    /// <summary>An Eisenstein-Jacobi integer, or an integer taken as one.</summary>
    public Eisenstein ToEisenstein() =>
        _reference == EisensteinTag ? new(High, Low)
        : _reference is Eisenstein number ? number
        : ToInteger();

    /// <summary>The value as the claim language writes it.</summary>
    public override string ToString() =>
        IsTruth ? (IsTrue ? "true" : "false")
        : IsRational ? ToRational().ToString()
        : IsEisenstein ? ToEisenstein().ToString()
        : IsTuple ? $"({string.Join(", ", Items)})"
        : HasItems ? $"[{string.Join(", ", Items)}]"
        : $"{_reference}";

    /// <summary>The fraction of two machine integers, reduced; the denominator is positive.</summary>
    internal static Value Fraction(long numerator, long denominator)
    {
        var (divisor, rest) = (denominator, Math.Abs(numerator % denominator));
        while (rest != 0)
            (divisor, rest) = (rest, divisor % rest);
        (numerator, denominator) = (numerator / divisor, denominator / divisor);
        return denominator == 1 ? numerator
            : FitsHalf(numerator) && FitsHalf(denominator) ? Pack((int)numerator, (int)denominator, FractionTag)
            : Rational.Of(numerator, denominator);
    }

    internal static Value SmallEisenstein(long x, long y) =>
        FitsHalf(x) && FitsHalf(y) ? Pack((int)x, (int)y, EisensteinTag) : new Eisenstein(x, y);

    /// <summary>The parts of a number small enough that a sum of three products of them fits 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsSmallFraction(out long numerator, out long denominator)
    {
        (numerator, denominator) = IsSmall ? (_bits, 1) : (High, Low);
        return IsSmall ? FitsHalf(_bits) : _reference == FractionTag;
    }

    /// <inheritdoc cref="IsSmallFraction"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsSmallEisenstein(out long x, out long y)
    {
        (x, y) = IsSmall ? (_bits, 0) : (High, Low);
        return IsSmall ? FitsHalf(_bits) : _reference == EisensteinTag;
    }

    /// <summary>Whether two values are the same bits, which is a cheap sufficient test of equality.</summary>
    public bool IsIdenticalTo(Value other) => _bits == other._bits && _reference == other._reference;

    private static bool FitsHalf(long part) => part is > -HalfBound and < HalfBound;

    private static bool FitsHalf(BigInteger part) => part > -HalfBound && part < HalfBound;

    private static Value Pack(int high, int low, object tag) => new(((long)high << 32) | unchecked((uint)low), tag);
}
