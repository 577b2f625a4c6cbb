namespace Referee.Audit.Domains;

/// <summary>The pairs (n, S), where S is an ascending list of k distinct jumps from 1 to n/2.</summary>
/// <param name="firstJump">If a hypothesis fixes S[0], the enumeration lists only the members that meet it.</param>
internal sealed class CirculantDomain(Value jumpCount, int? firstJump = null) : Domain
{
    private const int Neighbours = 32;
    private const int WorkPerDrawnJump = 40;

    private readonly BigInteger _count =
        jumpCount.IsInteger && jumpCount.Exceeds(0)
            ? jumpCount.ToInteger()
            : throw new UndefinedException($"circulants(k) needs a whole k of at least 1, not {jumpCount}");

    public override long WorkPerMember => (long)BigInteger.Min(_count, Limits.ListLength) / 2;

    public override bool HasFreeIntegers => true;

    // There is such a domain for any number of jumps; only making one of its members can pass a limit.
    private int JumpsToList =>
        _count <= Limits.ListLength
            ? (int)_count
            : throw new BudgetExceededException($"the jumps would pass the limit of {Limits.ListLength:N0} items");

    private Value LeastListedOrder => 2 * (_count + (firstJump ?? 1) - 1);

    public override Value SizeOf(Value member) => member.Items[0];

    public override bool Contains(Value value)
    {
        var (order, jumps) = (value.Items[0], value.Items[1].Items);
        return order.IsInteger
            && jumps.Length == _count
            && jumps.Prepend(0).Zip(jumps).All(pair => pair.Second.IsInteger && pair.Second.Exceeds(pair.First))
            && 2 * jumps[^1].ToInteger() <= order.ToInteger();
    }

    public override Cursor OfSize(Value size) => new(OfOrder(size));

    public override Cursor UpTo(Value size) =>
        new(new IntegerRange(LeastListedOrder, null).UpTo(size).Remaining().SelectMany(OfOrder));

    public override Value? NextSize(Value size) => Simplicity.Max(size.Plus(1), 2 * _count);

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget)
    {
        var n = BigInteger.Max(random.OfBits(bits), 2 * _count);
        SortedSet<BigInteger> jumps = [];
        var count = JumpsToList;
        // Drawing nearly all the jumps that there are takes a logarithmic number of draws for each.
        budget.Spend((long)count * WorkPerDrawnJump * (1 + int.Log2(count)));
        while (jumps.Count < count)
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

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget)
    {
        var n = member.Items[0].ToInteger();
        var jumps = Array.ConvertAll(member.Items[1].Items, jump => jump.ToInteger());
        foreach (var target in Simplicity.ApproachByDigits(n, 2 * _count))
        {
            yield return Below(target).Select(order => Member(order, jumps));
            yield return Below(target).Select(order => Member(order, jumps.Select(jump => (jump * order + n - 1) / n)));
        }
        foreach (var jump in jumps)
        foreach (var target in Simplicity.Approach(jump, 1))
            yield return Below(target)
                .Select(smaller => Member(n, jumps.Select(other => other == jump ? smaller : other)));
    }

    private IEnumerable<Value> OfOrder(Value n)
    {
        if (LeastListedOrder.Exceeds(n))
            yield break;
        var (count, largest, pinned) = (JumpsToList, Countable(n) / 2, firstJump is null ? 0 : 1);
        var jumps = Value.List(Enumerable.Range(firstJump ?? 1, count)).Items;
        while (true)
        {
            yield return Value.Tuple(n, Value.List([.. jumps]));
            var moved = count - 1;
            while (moved >= pinned && jumps[moved].Small == largest - (count - 1 - moved))
                moved--;
            if (moved < pinned)
                yield break;
            for (var i = moved; i < count; i++)
                jumps[i] = jumps[i == moved ? i : i - 1].Small + 1;
        }
    }

    private static IEnumerable<BigInteger> Below(BigInteger start) =>
        Enumerable.Range(0, Neighbours).Select(step => start - step);

    private static Value Member(BigInteger n, IEnumerable<BigInteger> jumps) =>
        Value.Tuple(n, Value.List(jumps.Order()));
}
