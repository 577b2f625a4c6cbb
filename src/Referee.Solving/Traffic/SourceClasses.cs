namespace Referee.Solving.Traffic;

/// <summary>The cosets of a subgroup, numbered from 0. Sources in one coset are routed alike.</summary>
internal sealed record SourceClasses(int Count, int[] ClassOf)
{
    private const int SubgroupsPerIndex = 3;

    /// <summary>A few subgroups of each index, in ascending order of index.</summary>
    public static IEnumerable<SourceClasses> Of(Network network, int largestIndex, WorkBudget budget) =>
        Enumerable
            .Range(1, largestIndex)
            .Where(index => (network.Order % index).IsZero)
            .SelectMany(index =>
                Generators(network.Description.Group, index)
                    .Select(generators => Cosets(network.Arithmetic, generators, budget))
                    .Where(classes => classes.Count == index)
                    .Take(SubgroupsPerIndex)
            );

    // A sublattice of a plane has a basis (p, 0), (q, r) with 0 <= q < p, and then its index is p r. The plane is that
    // of the two longest axes, and the subgroup has all of the others.
    private static IEnumerable<int[]> Generators(AbelianGroup group, int index)
    {
        BigInteger[] axes =
        [
            .. Enumerable
                .Range(0, group.Rank)
                .Where(axis => group.Sides[axis] > 1)
                .OrderByDescending(axis => group.Sides[axis])
                .Select(group.Axis),
        ];
        if (axes is not [var first, var second, .. var others])
            return [Array.ConvertAll(axes, axis => (int)group.Multiply(index, axis))];
        int Vertex(int x, int y) => (int)group.Add(group.Multiply(x, first), group.Multiply(y, second));
        return from p in Enumerable.Range(1, index)
            where index % p == 0
            from q in Enumerable.Range(0, p)
            select (int[])[Vertex(p, 0), Vertex(q, index / p), .. others.Select(axis => (int)axis)];
    }

    /// <summary>Those of the subgroup that these vertices generate.</summary>
    public static SourceClasses Cosets(SmallGroup group, int[] generators, WorkBudget budget)
    {
        budget.Spend(2L * Math.Max(2, generators.Length) * group.Order);
        var (classOf, count) = (Enumerable.Repeat(-1, group.Order).ToArray(), 0);
        Stack<int> open = [];
        for (var first = 0; first < group.Order; first++)
        {
            if (classOf[first] >= 0)
                continue;
            classOf[first] = count;
            open.Push(first);
            while (open.TryPop(out var v))
                foreach (var generator in generators)
                {
                    var next = group.Add(v, generator);
                    if (classOf[next] >= 0)
                        continue;
                    classOf[next] = count;
                    open.Push(next);
                }
            count++;
        }
        return new(count, classOf);
    }
}
