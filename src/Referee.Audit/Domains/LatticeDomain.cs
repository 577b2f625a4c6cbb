namespace Referee.Audit.Domains;

/// <summary>The pairs (x, y) whose norm x^2 + cross xy + y^2 is at least some bound: Z[rho] or Z[i].</summary>
internal sealed class LatticeDomain(int cross, int leastNorm, SizeTable table) : SievedDomain(table)
{
    private const int Neighbours = 6;
    private const int Steps = 1024;
    private const long WordBound = 1 << 30;

    private static readonly SizeTable EisensteinTable = new(
        (first, length) => Annulus(1, Math.Max(first, 7), first + length),
        Decode
    );
    private static readonly SizeTable GaussianTable = new(
        (first, length) => Annulus(0, Math.Max(first, 5), first + length),
        Decode
    );

    public static LatticeDomain Eisenstein() => new(1, 7, EisensteinTable);

    public static LatticeDomain Gaussian() => new(0, 5, GaussianTable);

    public override int WorkPerSize => 50;

    public override bool HasFreeIntegers => true;

    public override Value SizeOf(Value member) =>
        member.Items
            is [
                { IsSmall: true, Small: > -WordBound and < WordBound and var x },
                { IsSmall: true, Small: > -WordBound and < WordBound and var y },
            ]
            ? x * x + cross * x * y + y * y
            : (Value)Norm(member.Items[0].ToInteger(), member.Items[1].ToInteger());

    public override bool Contains(Value value) =>
        value.Items is [{ IsInteger: true }, { IsInteger: true }] && SizeOf(value).Exceeds(leastNorm - 1);

    // Members are ordered by x and then y, which is not the order of their norms.
    public override Cursor UpTo(Value size)
    {
        var bound = Countable(size);
        var reach = (long)Integers.SquareRoot(4 * bound / (4 - cross));
        return new(
            Outward(reach)
                .SelectMany(x =>
                    Outward(reach)
                        .Where(y => x * x + cross * x * y + y * y is var norm && norm >= leastNorm && norm <= bound)
                        .Select(y => Value.Tuple(x, y))
                )
        );
    }

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget)
    {
        // The axes, the diagonals and their neighbours are where case distinctions go wrong.
        var kind = random.Below(16);
        var slope =
            kind < 2 ? 0
            : kind < 4 ? Steps
            : random.Below(Steps);
        var squared = random.OfBits(bits) * Steps * Steps / (Steps * Steps + cross * Steps * slope + slope * slope);
        var x = BigInteger.Max(3, Integers.SquareRoot(squared) + 1);
        var y =
            x * slope / Steps
            + (
                kind switch
                {
                    0 or 2 => 0,
                    1 => 1,
                    3 => -1,
                    _ => random.Below(x / Steps + 1),
                }
            );
        if (random.Below(2) == 0)
            (x, y) = (y, x);
        for (var turns = random.Below(4 + 2 * cross); turns > 0; turns--)
            (x, y) = (-y, x + cross * y);
        return Value.Tuple(x, y);
    }

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget)
    {
        var (x, y) = (member.Items[0].ToInteger(), member.Items[1].ToInteger());
        foreach (var (u, v) in Simplicity.Approach(x, 0).Zip(Simplicity.Approach(y, 0)))
            yield return Around(u, v);
        foreach (var u in Simplicity.Approach(x, 0))
            yield return Around(u, y);
        foreach (var v in Simplicity.Approach(y, 0))
            yield return Around(x, v);
        foreach (var (u, v) in new[] { (y, x), (-x, -y), (-x, y), (x, -y), (-y, x + cross * y) })
            yield return [Value.Tuple(u, v)];
    }

    private static IEnumerable<Value> Around(BigInteger x, BigInteger y) =>
        from i in Enumerable.Range(0, Neighbours)
        from j in Enumerable.Range(0, Neighbours)
        select Value.Tuple(x - x.Sign * i, y - y.Sign * j);

    private BigInteger Norm(BigInteger x, BigInteger y) => x * x + cross * x * y + y * y;

    private static IEnumerable<long> Outward(long reach)
    {
        for (long value = 0; value <= reach; value = value > 0 ? -value : 1 - value)
            yield return value;
    }

    // With w = 2y + cross x, four times the norm is w^2 + (4 - cross) x^2.
    private static List<(long, long)> Annulus(int cross, long from, long to)
    {
        List<(long, long)> points = [];
        var least = (long)Integers.SquareRoot(4 * from) + 1;
        for (long x = 0, rest = 0; rest < 4 * to; x++, rest = (4 - cross) * x * x)
        {
            while (least > 0 && (least - 1) * (least - 1) + rest >= 4 * from)
                least--;
            for (var w = least + ((least - cross * x) & 1); w * w + rest < 4 * to; w += 2)
            {
                Add((w * w + rest) / 4, x, (w - cross * x) / 2);
                if (w > 0)
                    Add((w * w + rest) / 4, x, (-w - cross * x) / 2);
            }
        }
        return points;

        void Add(long norm, long x, long y)
        {
            points.Add((norm, Rank(x) << 32 | Rank(y)));
            if (x > 0)
                points.Add((norm, Rank(-x) << 32 | Rank(-y)));
        }
    }

    // The place of a coordinate in 0, 1, -1, 2, -2, ...
    private static long Rank(long coordinate) => coordinate > 0 ? 2 * coordinate - 1 : -2 * coordinate;

    private static long Coordinate(long rank) => (rank & 1) == 1 ? (rank + 1) >> 1 : -(rank >> 1);

    private static Value Decode(long _, long code) =>
        Value.Tuple(Coordinate(code >> 32), Coordinate(code & uint.MaxValue));
}
