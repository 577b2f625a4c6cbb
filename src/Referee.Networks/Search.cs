using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Breadth-first search from vertex 0, which in a Cayley graph gives every distance: d(u, v) = d(0, v - u). It follows
/// the edges and knows no formula, so it can judge one.
/// </summary>
public static class Search
{
    private const int SetUpCost = 20;
    private const int TableEntriesPerUnit = 4;

    // A thread keeps its workspace between graphs, but not the memory of a larger one than this.
    private const int KeptOrder = 1 << 20;

    [ThreadStatic]
    private static CirculantSearch? _kept;

    /// <summary>The number of vertices at each distance from vertex 0.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, the order is above <see cref="Limits.SearchOrder"/>, or there are more distances than
    /// <see cref="Limits.ListLength"/>.
    /// </exception>
    public static DistanceDistribution Distribution(Network network, WorkBudget? budget = null)
    {
        var group = network.Arithmetic;
        budget?.Spend(SetUpCost);
        if (group.IsCyclic && !group.IsDirected)
        {
            var search = group.Order <= KeptOrder ? _kept ??= new() : new();
            search.Run(group.Order, CyclicJumps(group), budget);
            return new(search.Spheres.ToArray(), group.Order);
        }
        var spheres = new SphereSizes();
        if (IsFoldable(group))
            new Frontier<LatticeWalk, SmallGroup.Point>().Measure(new(group), LatticeJumps(group), spheres, budget);
        else
            new Frontier<ForwardWalk, int>().Measure(new(group), group.Steps, spheres, budget);
        return new(spheres.Sizes.ToArray(), group.Order);
    }

    /// <summary>The distance from vertex 0 to each vertex, or -1 where there is no path.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or the order is above <see cref="Limits.DistanceTableOrder"/>.
    /// </exception>
    public static int[] Distances(Network network, WorkBudget? budget = null)
    {
        network.RequireOrderAtMost(Limits.DistanceTableOrder, "list the distances of");
        var group = network.Arithmetic;
        budget?.Spend(SetUpCost + group.Order / TableEntriesPerUnit);
        if (!IsFoldable(group))
            return new Frontier<ForwardWalk, int>().Distances(new(group), group.Steps, budget);
        return group.IsCyclic
            ? new Frontier<CyclicWalk, int>().Distances(new(group.Order), CyclicJumps(group), budget)
            : new Frontier<LatticeWalk, SmallGroup.Point>().Distances(new(group), LatticeJumps(group), budget);
    }

    // Past two axes, finding the inverse of each vertex would cost more than folding saves.
    private static bool IsFoldable(SmallGroup group) => !group.IsDirected && group.LayerAxes == 0;

    // The steps ascend, so their inverses descend.
    private static ReadOnlySpan<int> CyclicJumps(SmallGroup group) => group.Steps[..((group.Steps.Length + 1) / 2)];

    private static SmallGroup.Point[] LatticeJumps(SmallGroup group) =>
        [.. group.Steps.ToArray().Where(step => step <= group.Negate(step)).Select(group.Split)];
}
