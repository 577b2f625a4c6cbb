namespace Referee.Oracles.Symmetry;

/// <summary>
/// The deterministic Schreier-Sims algorithm. Each level holds the group that fixes the base points of the levels
/// before it, and is complete once all its Schreier generators sift through the levels after it.
/// </summary>
internal sealed class StabiliserChain
{
    private readonly List<Level> _levels = [];
    private readonly int[] _identity;
    private readonly WorkBudget _budget;
    private long _storedEntries;

    private StabiliserChain(int degree, WorkBudget budget) =>
        (_identity, _budget) = (Permutations.Identity(degree), budget);

    public static Level[] Build(int degree, IEnumerable<int[]> generators, int firstBasePoint, WorkBudget budget)
    {
        var chain = new StabiliserChain(degree, budget);
        chain.AddLevel(firstBasePoint);
        foreach (var generator in generators)
            chain.Complete(chain.Include([.. generator], 0));
        return [.. chain._levels];
    }

    // Works off the unchecked pairs of a point and a generator, deepest level first.
    private void Complete(int depth)
    {
        var schreier = new int[_identity.Length];
        while (depth >= 0)
        {
            var level = _levels[depth];
            if (!level.Unchecked.TryDequeue(out var pair))
            {
                depth--;
                continue;
            }
            ChargePass();
            var (generator, back) = (pair.Generator, level.WayBack[pair.Point]);
            if (!level.WayBack.TryGetValue(generator[pair.Point], out var backFromImage))
            {
                AddPoint(level, generator[pair.Point], Permutations.Carrying(generator, back));
                continue;
            }
            for (var point = 0; point < schreier.Length; point++)
                schreier[back[point]] = backFromImage[generator[point]];
            depth = Include(schreier, depth + 1);
        }
    }

    // Sifts the element in place and keeps what is left of it. Returns the deepest level that may be incomplete.
    private int Include(int[] element, int first)
    {
        var depth = first;
        for (; depth < _levels.Count; depth++)
        {
            var level = _levels[depth];
            var image = element[level.BasePoint];
            if (image == level.BasePoint)
                continue;
            if (!level.WayBack.TryGetValue(image, out var back))
                break;
            ChargePass();
            for (var point = 0; point < element.Length; point++)
                element[point] = back[element[point]];
        }
        var firstMoved = element.AsSpan().CommonPrefixLength(_identity);
        if (firstMoved == element.Length)
            return first - 1;
        if (depth == _levels.Count)
            AddLevel(firstMoved);
        int[] generator = [.. element];
        foreach (var level in _levels[first..(depth + 1)])
        {
            level.Generators.Add(generator);
            foreach (var point in level.WayBack.Keys)
                level.Unchecked.Enqueue((point, generator));
        }
        return depth;
    }

    private void AddLevel(int basePoint)
    {
        _levels.Add(new(basePoint));
        AddPoint(_levels[^1], basePoint, _identity);
    }

    private void AddPoint(Level level, int point, int[] wayBack)
    {
        Require.Entries(_storedEntries += wayBack.Length, "entries of permutations");
        level.WayBack.Add(point, wayBack);
        foreach (var generator in level.Generators)
            level.Unchecked.Enqueue((point, generator));
    }

    private void ChargePass() => _budget.Spend(4 + _identity.Length / 8);

    /// <summary>One group of the chain. It does not change once the chain is built.</summary>
    internal sealed record Level(int BasePoint)
    {
        public List<int[]> Generators { get; } = [];

        /// <summary>For each point in the orbit of the base point, an element that takes it to the base point.</summary>
        public Dictionary<int, int[]> WayBack { get; } = [];

        public Queue<(int Point, int[] Generator)> Unchecked { get; } = new();
    }
}
