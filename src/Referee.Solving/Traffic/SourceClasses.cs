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
                Generators(network, index)
                    .Select(pair => Cosets(network.Arithmetic, [(int)pair.Item1, (int)pair.Item2], budget))
                    .Where(classes => classes.Count == index)
                    .Take(SubgroupsPerIndex)
            );

    // A sublattice of the plane has a basis (p, 0), (q, r) with 0 <= q < p, and then its index is p r.
    private static IEnumerable<(BigInteger, BigInteger)> Generators(Network network, int index) =>
        network is LatticeNetwork lattice && lattice.Coordinates(network.Order - 1).Y > 0
            ? from p in Enumerable.Range(1, index)
            where index % p == 0
            from q in Enumerable.Range(0, p)
            select (lattice.Vertex(p, 0), lattice.Vertex(q, index / p))
            : [(index % network.Order, 0)];

    /// <summary>Those of the subgroup that two vertices generate.</summary>
    public static SourceClasses Cosets(SmallGroup group, int[] generators, WorkBudget budget)
    {
        budget.Spend(4L * group.Order);
        var (classOf, count) = (Enumerable.Repeat(-1, group.Order).ToArray(), 0);
        for (var first = 0; first < group.Order; first++)
        {
            if (classOf[first] >= 0)
                continue;
            for (var row = first; classOf[row] < 0; row = group.Add(row, generators[1]))
            for (var v = row; classOf[v] < 0; v = group.Add(v, generators[0]))
                classOf[v] = count;
            count++;
        }
        return new(count, classOf);
    }
}
