namespace Referee.Solving.Traffic;

/// <summary>
/// Evens out the routing of a <see cref="RotationTree"/>, in which only the paths to the short orbits load the arcs
/// unevenly. Such a path is two straight runs, and a rotation that fixes its end gives another. Each source takes the
/// rotation that its colour names, in a colouring that changes at every step of a run, so a run spreads over the arcs
/// to within one. Where the remainders meet, a search reorders these words, of which there are at most 60 at any order.
/// </summary>
internal sealed class ShortOrbitRouting(Network network, RotationTree tree, bool ofEdges, WorkBudget budget)
{
    private const int PlainAttempts = 8;
    private const int Attempts = 48;
    private const int MovesPerWord = 1_000;

    // The colours depend only on the class of x + y rho modulo 2 + 2 rho, and so modulo 6.
    private static readonly (int X, int Y)[] Representatives =
    [
        .. from x in Enumerable.Range(0, 6) from y in Enumerable.Range(0, 2) select (x, y),
    ];

    private readonly SeededRandom _random = new(1);

    /// <summary>Shortest words for each class of sources, if any are found whose load is below the known one.</summary>
    public Detours? Find(Bounds known)
    {
        var group = network.Arithmetic;
        var shortest = new LightestPaths(group, [.. Enumerable.Repeat(1, network.Degree)], null, budget);
        var unevenSteps = tree.InShortOrbits.Sum(v => tree.Directions(v).Length);
        var evenLoad = (shortest.Length - unevenSteps) / network.Degree * (ofEdges ? 2 : 1);
        var target = known.Lower - evenLoad;
        var classes = SourceClasses.Cosets(group, [Vertex((2, 2)), Vertex((6, 0))], budget);
        var sources = Representatives.DistinctBy(ClassOf).OrderBy(ClassOf).ToArray();
        LoadBalancer? best = null;
        for (var attempt = 0; attempt < Attempts && best?.Load != target; attempt++)
        {
            budget.Spend(10L * classes.Count * unevenSteps);
            var start = Words(sources, scrambled: attempt % 2 == 1);
            var balancer = new LoadBalancer(group, classes, [shortest], ofEdges, target, start, _random);
            if (attempt >= PlainAttempts)
                balancer.Reorder(MovesPerWord * classes.Count * tree.InShortOrbits.Count, budget);
            best = best?.Load <= balancer.Load ? best : balancer;
        }
        return evenLoad + best!.Load < known.Upper ? new(classes, best.Words) : null;

        int ClassOf((int, int) point) => classes.ClassOf[Vertex(point)];
    }

    private int Vertex((int X, int Y) point) =>
        (int)network.Add(Along(direction: 0, point.X), Along(direction: 1, point.Y));

    private BigInteger Along(int direction, int length) =>
        network.Multiply(length, network.Arithmetic.Steps[tree.Step(direction)]);

    private int[][][] Words((int X, int Y)[] sources, bool scrambled)
    {
        var byEnd = tree.InShortOrbits.ConvertAll(end => WordsTo(end, sources, scrambled));
        return [.. sources.Select((_, place) => byEnd.Select(words => words[place]).ToArray())];
    }

    // The colours are shifted at random, and the two runs come in either order.
    private int[][] WordsTo(int end, (int X, int Y)[] sources, bool scrambled)
    {
        var (runs, shift) = (tree.Directions(end), _random.Below(6));
        if (_random.Below(2) == 0)
            Array.Reverse(runs);
        var isHalfway = network.Arithmetic.Add(end, end) == 0;
        var words = Array.ConvertAll(sources, source =>
        {
            var turns = isHalfway ? 3 * HalfTurns(runs, source, shift) : 2 * ThirdTurns(source, shift);
            return Array.ConvertAll(runs, direction => tree.Step(direction + turns));
        });
        if (scrambled && runs[0] != runs[^1])
            return Shuffled(Array.ConvertAll(words, Shuffled));
        // A straight word cannot be reordered, so the sources of each line must keep their share of both senses.
        if (scrambled && isHalfway)
            foreach (var line in sources.Index().GroupBy(source => Side(runs[0], source.Item), source => source.Index))
            foreach (var (place, word) in line.Zip(Shuffled([.. line.Select(place => words[place])])))
                words[place] = word;
        return words;
    }

    // A half turn changes no edge's load, and the three ends that it fixes already load the edges alike.
    private int HalfTurns(int[] runs, (int X, int Y) source, int shift) =>
        ofEdges ? 0 : shift + Side(Enumerable.Range(0, 3).First(axis => runs.All(run => run % 3 != axis)), source);

    private static int ThirdTurns((int X, int Y) source, int shift) =>
        (source.X + 2 * source.Y) * (1 + shift % 2) + shift;

    /// <summary>The colouring with two colours that is constant in one direction, and changes at every other step.</summary>
    private static int Side(int direction, (int X, int Y) point) =>
        (direction % 3) switch
        {
            0 => point.Y % 2,
            1 => point.X % 2,
            _ => (point.X + point.Y) % 2,
        };

    private T[] Shuffled<T>(T[] items) => [.. items.OrderBy(_ => _random.Next())];
}
