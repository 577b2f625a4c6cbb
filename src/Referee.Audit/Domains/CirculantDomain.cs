namespace Referee.Audit.Domains;

/// <summary>The pairs (n, S), where S is an ascending list of k distinct jumps from 1 to n/2.</summary>
internal sealed class CirculantDomain(Value jumpCount) : Domain
{
    private const int Neighbours = 32;

    private readonly int _count = jumpCount is { IsSmall: true, Small: >= 1 and <= Limits.Clauses }
        ? (int)jumpCount.Small
        : throw new UndefinedException($"circulants(k) needs a whole k from 1 to {Limits.Clauses}, not {jumpCount}");

    public override Value SizeOf(Value member) => member.Items[0];

    public override bool Contains(Value value)
    {
        var (order, jumps) = (value.Items[0], value.Items[1].Items);
        return order.IsInteger
            && jumps.Length == _count
            && jumps.Prepend(0).Zip(jumps).All(pair => pair.Second.IsInteger && pair.Second.Exceeds(pair.First))
            && 2 * jumps[^1].ToInteger() <= order.ToInteger();
    }

    public override IEnumerable<Value> OfSize(Value size)
    {
        var largest = Countable(size) / 2;
        var jumps = Value.List(Enumerable.Range(1, _count)).Items;
        for (var moved = largest >= _count ? 0 : -1; moved >= 0; )
        {
            yield return Value.Tuple(size, Value.List([.. jumps]));
            for (moved = _count - 1; moved >= 0 && jumps[moved].Small == largest - (_count - 1 - moved); )
                moved--;
            for (var i = moved; moved >= 0 && i < _count; i++)
                jumps[i] = jumps[i == moved ? i : i - 1].Small + 1;
        }
    }

    public override IEnumerable<Value> UpTo(Value size) =>
        new IntegerRange(2 * _count, null).UpTo(size).SelectMany(OfSize);

    public override Value? NextSize(Value size) => Simplicity.Max(size.Plus(1), 2 * _count);

    public override Value? Construct(int bits, SeededRandom random)
    {
        var n = BigInteger.Max(random.OfBits(bits), 2 * _count);
        SortedSet<BigInteger> jumps = [];
        while (jumps.Count < _count)
            jumps.Add(
                random.Below(12) switch
                {
                    0 or 1 => 1,
                    2 => n / 2,
                    _ => 1 + random.Below(n / 2),
                }
            );
        return Member(n, jumps);
    }

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member)
    {
        var n = member.Items[0].ToInteger();
        var jumps = Array.ConvertAll(member.Items[1].Items, jump => jump.ToInteger());
        foreach (var target in Simplicity.Approach(n, 2 * _count))
        {
            yield return Below(target).Select(order => Member(order, jumps));
            yield return Below(target).Select(order => Member(order, jumps.Select(jump => (jump * order + n - 1) / n)));
        }
        foreach (var jump in jumps)
        foreach (var target in Simplicity.Approach(jump, 1))
            yield return Below(target)
                .Select(smaller => Member(n, jumps.Select(other => other == jump ? smaller : other)));
    }

    private static IEnumerable<BigInteger> Below(BigInteger start) =>
        Enumerable.Range(0, Neighbours).Select(step => start - step);

    private static Value Member(BigInteger n, IEnumerable<BigInteger> jumps) =>
        Value.Tuple(n, Value.List(jumps.Order()));
}
