using System.Buffers;
using System.Runtime.CompilerServices;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Breadth-first search from vertex 0, which in a Cayley graph gives every distance: d(u, v) = d(0, v - u). It follows
/// the edges and knows no formula, so it can judge one. It keeps a bitset and two frontiers. Negation is
/// an automorphism that fixes 0, so in a cyclic group v and -v are searched as one.
/// </summary>
public static class Search
{
    private const int SetUpCost = 20;
    private const int ArcsPerUnit = 6;

    /// <summary>The number of vertices at each distance from vertex 0.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, the order is above <see cref="Limits.SearchOrder"/>, or there are more distances than
    /// <see cref="Limits.ListLength"/>.
    /// </exception>
    public static DistanceDistribution Distribution(Network network, WorkBudget? budget = null)
    {
        var group = Charge(network, budget);
        var spheres = new SphereSizes([]);
        Run(group, spheres, budget);
        return new([.. spheres.Sizes], group.Order);
    }

    /// <summary>The distance from vertex 0 to each vertex, or -1 where there is no path.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or the order is above <see cref="Limits.DistanceTableOrder"/>.
    /// </exception>
    public static int[] Distances(Network network, WorkBudget? budget = null)
    {
        network.RequireOrderAtMost(Limits.DistanceTableOrder, "list the distances of");
        var group = Charge(network, budget);
        var distances = GC.AllocateUninitializedArray<int>(group.Order);
        Array.Fill(distances, -1);
        Run(group, new DistanceTable(distances), budget);
        return distances;
    }

    internal static void Cyclic(int order, ReadOnlySpan<int> steps, List<long> sizes, WorkBudget? budget) =>
        Sweep(order / 2 + 1, new CyclicWalk(order), steps, new SphereSizes(sizes), budget);

    private static SmallGroup Charge(Network network, WorkBudget? budget)
    {
        var group = network.Arithmetic;
        var arcs = (long)group.Order * Math.Max(network.Degree, ArcsPerUnit);
        budget?.Spend(SetUpCost + (group.IsCyclic ? arcs : 2 * arcs) / ArcsPerUnit);
        return group;
    }

    private static void Run<TRecord>(SmallGroup group, TRecord record, WorkBudget? budget)
        where TRecord : struct, IRecord
    {
        if (group.IsCyclic)
            Sweep(group.Order / 2 + 1, new CyclicWalk(group.Order), group.Steps, record, budget);
        else
            Sweep(
                group.Order,
                new LatticeWalk(group),
                (ReadOnlySpan<SmallGroup.Point>)Array.ConvertAll(group.Steps.ToArray(), group.Split),
                record,
                budget
            );
    }

    private static void Sweep<TWalk, TVertex, TRecord>(
        int places,
        TWalk walk,
        ReadOnlySpan<TVertex> steps,
        TRecord record,
        WorkBudget? budget
    )
        where TWalk : struct, IWalk<TVertex>
        where TVertex : struct
        where TRecord : struct, IRecord
    {
        var pool = ArrayPool<TVertex>.Shared;
        var words = places / 64 + 1;
        var visited = ArrayPool<ulong>.Shared.Rent(words);
        var (frontier, next) = (pool.Rent(256), pool.Rent(256));
        try
        {
            Array.Clear(visited, 0, words);
            (visited[0], frontier[0]) = (1, default);
            for (int distance = 0, size = 1, unseen = places - 1; size > 0; distance++, unseen -= size)
            {
                budget?.Cancellation.ThrowIfCancellationRequested();
                var sphere = new ReadOnlySpan<TVertex>(frontier, 0, size);
                record.Add(distance, sphere, walk);
                var room = (int)Math.Min(unseen, (long)size * steps.Length);
                if (room > next.Length)
                {
                    var larger = pool.Rent(room);
                    pool.Return(next);
                    next = larger;
                }
                size = unseen == 0 ? 0 : Expand(walk, sphere, steps, visited, next);
                (frontier, next) = (next, frontier);
            }
        }
        finally
        {
            ArrayPool<ulong>.Shared.Return(visited);
            pool.Return(frontier);
            pool.Return(next);
        }
    }

    // Step by step rather than vertex by vertex: a step's targets are new or old in long runs, which predicts well.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Expand<TWalk, TVertex>(
        TWalk walk,
        ReadOnlySpan<TVertex> sphere,
        ReadOnlySpan<TVertex> steps,
        ulong[] visited,
        TVertex[] next
    )
        where TWalk : struct, IWalk<TVertex>
        where TVertex : struct
    {
        var size = 0;
        foreach (var step in steps)
        foreach (var vertex in sphere)
        {
            var neighbour = walk.Add(vertex, step);
            var place = walk.Place(neighbour);
            ref var word = ref visited[place >> 6];
            if ((word & (1UL << place)) == 0)
            {
                word |= 1UL << place;
                next[unchecked(size++)] = neighbour;
            }
        }
        return size;
    }

    /// <summary>How a frontier holds its vertices. The default value is vertex 0.</summary>
    private interface IWalk<TVertex>
    {
        TVertex Add(TVertex vertex, TVertex step);

        /// <summary>The bit that marks the entry as visited.</summary>
        int Place(TVertex vertex);

        /// <summary>The number of vertices that the entries stand for.</summary>
        int Count(ReadOnlySpan<TVertex> sphere);

        void Write(int[] distances, TVertex vertex, int distance);
    }

    /// <summary>What is kept of each sphere.</summary>
    private interface IRecord
    {
        void Add<TWalk, TVertex>(int distance, ReadOnlySpan<TVertex> sphere, TWalk walk)
            where TWalk : struct, IWalk<TVertex>;
    }

    /// <summary>An entry from 0 to order/2 stands for itself and its inverse.</summary>
    private readonly struct CyclicWalk(int order) : IWalk<int>
    {
        public int Add(int vertex, int step)
        {
            // The lesser of the sum and its inverse, without a branch.
            unchecked
            {
                var sum = SmallGroup.AddModulo(vertex, step, order);
                var change = order - 2 * sum;
                return sum + (change & (change >> 31));
            }
        }

        public int Place(int vertex) => vertex;

        // Only 0, which is alone in its sphere, and order/2 are their own inverses.
        public int Count(ReadOnlySpan<int> sphere) =>
            2 * sphere.Length - (sphere[0] == 0 || (order % 2 == 0 && sphere.Contains(order / 2)) ? 1 : 0);

        public void Write(int[] distances, int vertex, int distance) =>
            distances[vertex] = distances[vertex == 0 ? 0 : order - vertex] = distance;
    }

    private readonly struct LatticeWalk(SmallGroup group) : IWalk<SmallGroup.Point>
    {
        public SmallGroup.Point Add(SmallGroup.Point vertex, SmallGroup.Point step) => group.Add(vertex, step);

        public int Place(SmallGroup.Point vertex) => vertex.Number;

        public int Count(ReadOnlySpan<SmallGroup.Point> sphere) => sphere.Length;

        public void Write(int[] distances, SmallGroup.Point vertex, int distance) =>
            distances[vertex.Number] = distance;
    }

    private readonly record struct SphereSizes(List<long> Sizes) : IRecord
    {
        void IRecord.Add<TWalk, TVertex>(int distance, ReadOnlySpan<TVertex> sphere, TWalk walk)
        {
            if (distance == Limits.ListLength)
                throw DistanceDistribution.TooManyDistances();
            Sizes.Add(walk.Count(sphere));
        }
    }

    private readonly struct DistanceTable(int[] distances) : IRecord
    {
        void IRecord.Add<TWalk, TVertex>(int distance, ReadOnlySpan<TVertex> sphere, TWalk walk)
        {
            foreach (var vertex in sphere)
                walk.Write(distances, vertex, distance);
        }
    }
}
