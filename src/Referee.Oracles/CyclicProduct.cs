namespace Referee.Oracles;

/// <summary>Z_m1 x Z_m2 x ... as tuples of residues, with steps that may be taken either way.</summary>
internal sealed class CyclicProduct
{
    private readonly int[] _periods;
    private readonly List<int[]> _moves = [];
    private readonly WorkBudget _budget;

    public CyclicProduct(int[] periods, IEnumerable<long[]> steps, WorkBudget budget)
    {
        if (periods.Length == 0 || periods.Any(period => period < 1))
            throw new UndefinedException("a product needs at least one period, and each must be at least 1");
        Order = Require.Order(periods.Aggregate(BigInteger.One, (product, period) => product * period));
        (_periods, _budget) = (periods, budget);
        HashSet<int> ends = [];
        foreach (var step in steps)
        {
            if (step.Length != periods.Length)
                throw new UndefinedException("a step needs one coordinate for each period");
            int[] forward = [.. step.Zip(periods, Residues.Reduce)];
            int[] backward = [.. forward.Zip(periods, (x, period) => period - x)];
            if (End(0, forward) == 0)
                throw new UndefinedException($"the step [{string.Join(", ", step)}] is 0, which would make a loop");
            _moves.AddRange(new[] { forward, backward }.Where(move => ends.Add(End(0, move))));
        }
    }

    public int Order { get; }

    public int Degree => _moves.Count;

    public void AddNeighbours(int vertex, List<int> neighbours)
    {
        _budget.Spend((long)Degree * _periods.Length);
        foreach (var move in _moves)
            neighbours.Add(End(vertex, move));
    }

    private int End(int vertex, int[] move)
    {
        var (end, weight) = (0, 1);
        for (var i = 0; i < _periods.Length; i++)
        {
            var coordinate = vertex / weight % _periods[i];
            end += (coordinate + move[i]) % _periods[i] * weight;
            weight *= _periods[i];
        }
        return end;
    }
}
