namespace Referee.Audit.Domains;

/// <summary>The distinct items of a list.</summary>
internal sealed class ListDomain : Domain
{
    private const int Neighbours = 64;

    private readonly Value[] _members;
    private readonly (Value Size, Value Member)[] _bySize;
    private readonly Func<Value, Value> _exactSizeOf;

    private ListDomain(Value[] members, Func<Value, Value> exactSizeOf)
    {
        (_members, _exactSizeOf) = (members, exactSizeOf);
        _bySize =
        [
            .. members.Select(member => (SizeOf(member), member)).OrderBy(pair => pair.Item1, ValueOrder.Instance),
        ];
    }

    public static ListDomain Of(Value[] items, WorkBudget budget)
    {
        var members = ValueOrder.Distinct(items, budget);
        budget.Spend(WorkToArrange(members.Length));
        ValueOrder.Charged(Value.List(members), budget);
        Array.Sort(members, Simplicity.Order);
        return new(members, Simplicity.SizeOf);
    }

    /// <summary>For a list of graphs or groups, which have no order of simplicity: its positions, all of size zero.</summary>
    public static ListDomain OfPositions(int count, WorkBudget budget)
    {
        budget.Spend(WorkToArrange(count));
        return new(Value.List(Enumerable.Range(0, count)).Items, _ => 0);
    }

    public override Value SizeOf(Value member) => Arithmetic.Ceiling(_exactSizeOf(member));

    public override Value ExactSizeOf(Value member) => _exactSizeOf(member);

    public override bool Contains(Value value) => Position(value) >= 0;

    public override Cursor OfSize(Value size) =>
        new(_bySize[CountUpTo(size.Plus(-1))..CountUpTo(size)].Select(pair => pair.Member));

    public override Cursor UpTo(Value size) =>
        new(
            CountUpTo(size) == _members.Length
                ? _members
                : _bySize[..CountUpTo(size)].Select(pair => pair.Member).Order(Simplicity.Order)
        );

    public override Value? NextSize(Value size) =>
        CountUpTo(size) is var count && count < _bySize.Length ? _bySize[count].Size : (Value?)null;

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget) =>
        _members.Length == 0 ? null : (Value?)_members[random.Below(_members.Length)];

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget)
    {
        var rank = Array.FindIndex(_bySize, pair => ValueOrder.AreEqual(pair.Member, member));
        return Simplicity
            .Approach(rank, 0)
            .Select(target =>
                _bySize[Math.Max(0, (int)target - Neighbours)..((int)target + 1)].Select(pair => pair.Member).Reverse()
            );
    }

    public override Value? Nearest(Value value) =>
        _members.Length == 0 ? null : (Value?)_members[Math.Max(0, ~Position(value) - 1)];

    // The members are sorted twice.
    private static long WorkToArrange(int count) => 20 + count * Math.Max(9L, 4 * int.Log2(count) - 12);

    private int Position(Value value) => Array.BinarySearch(_members, value, Simplicity.Order);

    private int CountUpTo(Value size)
    {
        var (low, high) = (0, _bySize.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _bySize[middle].Size.Exceeds(size) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }
}
