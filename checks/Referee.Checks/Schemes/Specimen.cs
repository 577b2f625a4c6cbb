using FsCheck;
using FsCheck.Fluent;
using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Checks.Schemes;

/// <summary>A small connected graph, with valid schemes on a random spanning tree for the tests to damage.</summary>
internal sealed class Specimen
{
    private readonly ulong _seed;

    private Specimen(ulong seed)
    {
        (_seed, Random) = (seed, new(seed));
        var (x, y) = (3 + Random.Below(2), Random.Below(3));
        var (n, jump) = (8 + Random.Below(12), 2 + Random.Below(5));
        (Network, Graph) = Random.Below(3) switch
        {
            0 => ((Network)Circulant.Of(n, [1, jump]), OracleGraph.Circulant(n, [1, jump])),
            1 => (LatticeNetwork.EisensteinJacobi(x, y), OracleGraph.EisensteinJacobi(x, y)),
            _ => (LatticeNetwork.Gaussian(x, y), OracleGraph.Gaussian(x, y)),
        };
        (Time, Parent) = (new int[Graph.Order], new int[Graph.Order]);
        for (var step = 1; step < Graph.Order; )
        {
            var from = Random.Below(Graph.Order);
            var to = Pick(Graph.Neighbours(from));
            if ((from == 0 || Time[from] > 0) && to != 0 && Time[to] == 0)
                (Time[to], Parent[to]) = (step++, from);
        }
    }

    public static Gen<Specimen> Any => Gen.Choose(0, int.MaxValue - 1).Select(seed => new Specimen((ulong)seed));

    public SeededRandom Random { get; }

    public Network Network { get; }

    public OracleGraph Graph { get; }

    /// <summary>One vertex is reached in each step, so the tree serves as a broadcast and as a gossip.</summary>
    public int[] Time { get; }

    public int[] Parent { get; }

    public GossipScheme Gossip => new(Network, Time, Parent);

    public Translations Translations => new(Graph, Network.Arithmetic.Subtract);

    public T Pick<T>(IReadOnlyList<T> items) => items[Random.Below(items.Count)];

    public List<T> Shuffled<T>(IEnumerable<T> rows) => [.. rows.OrderBy(_ => Random.Next())];

    /// <summary>Another vertex, not adjacent to this one.</summary>
    public int Stranger(int vertex) =>
        Pick([.. Enumerable.Range(0, Graph.Order).Except(Graph.Neighbours(vertex)).Except([vertex])]);

    public override string ToString() => $"{Network}, seed {_seed}";
}
