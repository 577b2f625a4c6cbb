namespace Referee.Oracles;

/// <summary>
/// Z[t] modulo a generator, where t^2 = trace * t - 1: trace 1 gives the Eisenstein-Jacobi integers and trace 0 the
/// Gaussian. Two points are one class exactly when the generator divides their difference.
/// </summary>
internal sealed class QuotientRing
{
    private const int CostPerClass = 20;
    private readonly (long X, long Y) _conjugate;
    private readonly int _trace;
    private readonly int _width;
    private readonly Dictionary<long, int> _classOfKey;
    private readonly List<(long X, long Y)> _units = [];

    public QuotientRing(long x, long y, int trace, WorkBudget budget)
    {
        if (x == 0 && y == 0)
            throw new UndefinedException("the generator of a lattice graph must not be 0");
        Order = Require.Order((BigInteger)x * x + (BigInteger)trace * x * y + (BigInteger)y * y);
        budget.Spend((long)CostPerClass * Order * OracleGraph.CachePenalty(Order));
        (_trace, _conjugate, _width) = (trace, (x + trace * y, -y), Order / Residues.Gcd(x, y));
        for ((long X, long Y) unit = (1, 0); !_units.Contains(unit); unit = Multiply(unit, (0, 1)))
            _units.Add(unit);

        _classOfKey = new(Order);
        for (var number = 0; number < Order; number++)
            if (!_classOfKey.TryAdd(Key(number % _width, number / _width), number))
                throw new InternalErrorException($"two numbered points are congruent modulo ({x}, {y})");
    }

    public int Order { get; }

    public int UnitCount => _units.Count;

    /// <summary>Adds the other classes that differ from the given one by a unit.</summary>
    public void AddNeighbours(int number, List<int> neighbours)
    {
        var (y, x) = Math.DivRem(number, _width);
        foreach (var unit in _units)
            if (_classOfKey[Key(x + unit.X, y + unit.Y)] is var neighbour && neighbour != number)
                neighbours.Add(neighbour);
    }

    // The generator divides z exactly when its norm divides z times its conjugate.
    private long Key(long x, long y)
    {
        var product = Multiply((x, y), _conjugate);
        return (long)Residues.Reduce(product.X, Order) * Order + Residues.Reduce(product.Y, Order);
    }

    private (long X, long Y) Multiply((long X, long Y) a, (long X, long Y) b) =>
        (a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X + _trace * a.Y * b.Y);
}
