namespace Referee.Audit.Domains;

/// <summary>
/// What "simpler" means, defined once: the enumeration follows this order and the shrinker descends it, so both agree
/// on the minimum. Smaller absolute values come first because a reader can check them by hand, then positive ones.
/// </summary>
internal static class Simplicity
{
    public static IComparer<Value> Order { get; } = Comparer<Value>.Create(Compare);

    public static int Compare(Value a, Value b)
    {
        if (a.HasItems)
            return a.Items.AsSpan().SequenceCompareTo(b.Items, Order);
        if (a.IsEisenstein)
            return Compare(Coordinates(a), Coordinates(b));
        if (!a.IsRational)
            return ValueOrder.Compare(a, b);
        var byMagnitude = ValueOrder.Compare(Abs(a), Abs(b));
        return byMagnitude != 0 ? byMagnitude : ValueOrder.Compare(b, a);
    }

    /// <summary>The size of an item of a list: an absolute value, a norm, or the largest size among its parts.</summary>
    public static Value SizeOf(Value value) =>
        value.IsRational ? Abs(value)
        : value.IsEisenstein ? value.ToEisenstein().Norm
        : value.HasItems ? value.Items.Select(SizeOf).Aggregate((Value)0, Max)
        : 0;

    public static Value Abs(Value number) =>
        number is { IsSmall: true, Small: > long.MinValue } ? Math.Abs(number.Small) : (Value)number.ToRational().Abs();

    public static Value Max(Value a, Value b) => ValueOrder.Compare(a, b) >= 0 ? a : b;

    public static Value Min(Value a, Value b) => ValueOrder.Compare(a, b) <= 0 ? a : b;

    public static Value Plus(this Value integer, int step) =>
        integer is { IsSmall: true, Small: > long.MinValue / 2 and < long.MaxValue / 2 }
            ? integer.Small + step
            : (Value)(integer.ToInteger() + step);

    public static bool Exceeds(this Value a, Value b) => ValueOrder.Exceeds(a, b);

    /// <summary>The work of handling a value of this size once more, if it is a long number.</summary>
    public static long WorkOf(Value size) => size.IsSmall ? 0 : Arithmetic.BitLength(size) / 64;

    /// <summary>The goal, then half way to it from the start, a quarter of the way, and so on to a single step.</summary>
    public static IEnumerable<BigInteger> Approach(BigInteger start, BigInteger goal)
    {
        for (var step = start - goal; !step.IsZero; step /= 2)
            yield return start - step;
    }

    /// <summary>The same, after places with a half, three quarters and so on of the digits of the distance.</summary>
    public static IEnumerable<BigInteger> ApproachByDigits(BigInteger start, BigInteger goal)
    {
        var distance = BigInteger.Abs(start - goal);
        for (var lost = (int)distance.GetBitLength() / 2; lost > 1; lost /= 2)
            yield return goal + (start - goal).Sign * (distance >> lost);
        foreach (var place in Approach(start, goal))
            yield return place;
    }

    private static Value Coordinates(Value z) => Value.Tuple(z.ToEisenstein().X, z.ToEisenstein().Y);
}
