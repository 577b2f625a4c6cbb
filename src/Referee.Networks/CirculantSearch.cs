using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// A workspace for searching one circulant after another from vertex 0. It allocates nothing once warm, and belongs to
/// one thread at a time. The size of the graph chooses between growing the whole ball a word at a time and following
/// a frontier. The hardware chooses only how many words move at once, so the charge is the same on every machine.
/// </summary>
public sealed class CirculantSearch
{
    private const int SetUpCost = 5;
    private const int VerticesPerUnit = 256;

    private readonly SearchWidth _width;
    private readonly SphereSizes _spheres = new();
    private RegisterBall? _registers;
    private BitsetBall? _bitset;
    private Frontier<CyclicWalk, int>? _frontier;

    /// <summary>A workspace that uses the widest vectors of this machine.</summary>
    public CirculantSearch()
        : this(SearchWidths.Widest) { }

    internal CirculantSearch(SearchWidth width) => _width = width;

    /// <summary>The greatest distance to a vertex that was reached: the diameter, if the graph is connected.</summary>
    public int Eccentricity => _spheres.Count - 1;

    /// <summary>The number of vertices reached, vertex 0 included.</summary>
    public long Reached => _spheres.Reached;

    /// <summary>The sum of the distances to the vertices that were reached.</summary>
    public long DistanceSum => _spheres.DistanceSum;

    /// <summary>The number of vertices at each distance, valid until the next search.</summary>
    public ReadOnlySpan<long> Spheres => _spheres.Sizes;

    /// <summary>Searches the circulant. Each jump is from 1 to order/2; repeats are allowed.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The order is not from 1 to <see cref="Limits.SearchOrder"/>, or a jump is out of range.
    /// </exception>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or there are more distances than <see cref="Limits.ListLength"/>.
    /// </exception>
    public void Run(int order, ReadOnlySpan<int> jumps, WorkBudget? budget)
    {
        // The inner loops do not check their bounds.
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, Limits.SearchOrder);
        foreach (var jump in jumps)
            if (jump < 1 || jump > order / 2)
                throw new ArgumentOutOfRangeException(nameof(jumps), jump, "A jump must be from 1 to half the order.");

        budget?.Spend(SetUpCost + order / VerticesPerUnit);
        if (order > BallOrder(jumps.Length) || !TryGrowBall(order, jumps, budget))
            (_frontier ??= new()).Measure(new(order), jumps, _spheres, budget);
    }

    // Larger graphs with so few jumps tend to have too many levels for the ball.
    private static int BallOrder(int jumps) =>
        jumps switch
        {
            <= 1 => 2 * BitsetBall.MaxLevels,
            2 => 8_192,
            3 => 32_768,
            _ => Limits.SearchOrder,
        };

    private bool TryGrowBall(int order, ReadOnlySpan<int> jumps, WorkBudget? budget)
    {
        _spheres.Restart();
        if (_width == SearchWidth.Registers && order <= RegisterBall.MaxOrder && jumps.Length <= RegisterBall.MaxJumps)
            return (_registers ??= new()).TryGrow(order, jumps, _spheres, budget);
        return (_bitset ??= new(_width)).TryGrow(order, jumps, _spheres, budget);
    }
}
