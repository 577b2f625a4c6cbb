namespace Referee.Audit.Domains;

/// <summary>The integers between two bounds, either of which may be absent.</summary>
internal sealed class IntegerRange(Value? from, Value? to) : Domain
{
    // Wide enough to step over the gaps of a hypothesis such as `n mod 1000 == 7`.
    private const int Neighbours = 1024;

    private bool IsEmpty => from is { } first && to is { } last && first.Exceeds(last);

    private Value Simplest => Clamp(0);

    public override bool HasFreeIntegers => true;

    public override Value SizeOf(Value member) => Simplicity.Abs(member);

    public override bool Contains(Value value) =>
        value.IsInteger && !(from is { } first && first.Exceeds(value)) && !(to is { } last && value.Exceeds(last));

    public override Cursor OfSize(Value size) => Between(size, size);

    public override Cursor UpTo(Value size) => Between(SizeOf(Simplest), size);

    /// <summary>The members above a size and up to a bound, which are then their own sizes if the range has no negative one.</summary>
    public Cursor Above(Value size, Value? bound) =>
        Between(size.Plus(1), Simplicity.Min(bound ?? long.MaxValue, long.MaxValue - 1));

    public override Value? NextSize(Value size)
    {
        var next = Simplicity.Max(size.Plus(1), SizeOf(Simplest));
        return Contains(next) || Contains(Negated(next)) ? next : (Value?)null;
    }

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget)
    {
        if (IsEmpty)
            return null;
        // Off-by-one mistakes and overflows live next to powers of two and at the ends of a range.
        var offset = random.Below(8) == 0 ? (BigInteger.One << (bits - 1)) + random.Below(3) - 1 : random.OfBits(bits);
        var sign = random.Below(2) == 0 ? 1 : -1;
        var origin = Simplest.ToInteger();
        foreach (var candidate in (ReadOnlySpan<Value>)[origin + sign * offset, origin - sign * offset])
            if (Contains(candidate))
                return candidate;
        var (first, last) = (from!.Value.ToInteger(), to!.Value.ToInteger());
        return random.Below(8) switch
        {
            0 => first,
            1 => last,
            _ => first + random.Below(last - first + 1),
        };
    }

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget)
    {
        var (value, goal) = (member.ToInteger(), Simplest.ToInteger());
        if (value.Sign < 0)
            yield return [-value];
        foreach (var target in Simplicity.ApproachByDigits(value, goal))
            yield return Enumerable
                .Range(0, Neighbours)
                .Select(step => (Value)(target - value.Sign * step))
                .TakeWhile(Contains);
    }

    public override Value? Nearest(Value value) => IsEmpty ? null : (Value?)Clamp(value);

    private Value Clamp(Value value)
    {
        var raised = Simplicity.Max(value, from ?? value);
        return Simplicity.Min(raised, to ?? raised);
    }

    private static Value Negated(Value size) => size.IsSmall ? -size.Small : (Value)(-size.ToInteger());

    private Cursor Between(Value least, Value most) =>
        from is { IsSmall: true, Small: >= 0 and var first }
        && most is { IsSmall: true, Small: < long.MaxValue }
        && least.IsSmall
            ? new(Math.Max(first, least.Small), 1 + Simplicity.Max(-1, Simplicity.Min(most, to ?? most)).Small)
            : new(BothSigns(least, most));

    private IEnumerable<Value> BothSigns(Value least, Value most)
    {
        for (var size = least; !size.Exceeds(most); size = size.Plus(1))
        {
            var (positive, negative) = (Contains(size), size.Exceeds(0) && Contains(Negated(size)));
            if (positive)
                yield return size;
            if (negative)
                yield return Negated(size);
            if (!positive && !negative)
                yield break;
        }
    }
}
