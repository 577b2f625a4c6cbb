using System.Runtime.CompilerServices;
using Referee.Language.Evaluating;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>
/// The fast path: a circulant or a lattice graph, which stores nothing vertex by vertex until it is searched. Its
/// answers reach a claim only through <see cref="CrossCheck"/>.
/// </summary>
public sealed class CayleyGraph : GraphValue
{
    private readonly SphereCounts _spheres = new();
    private Recipe? _recipe;
    private Network? _network;
    private Definition? _definition;
    private Value _order;
    private bool _isKept;
    private ulong? _fingerprint;
    private int[]? _distances;
    private OracleGraph? _stored;

    /// <summary>The network computes the answers, and the definition is what they are checked against.</summary>
    internal CayleyGraph(Network network, Definition definition) =>
        (_network, _definition, _order, Lot) = (network, definition, network.Order, definition.Fingerprint);

    /// <summary>A valid circulant in machine integers, whose network and definition wait until they are needed.</summary>
    internal CayleyGraph(Recipe circulant, long key) =>
        (_recipe, _order, Lot) = (circulant, circulant.First, LotOf(key));

    public Network Network => _network ??= CirculantOf(_order, [.. _recipe!.Rest]);

    public override Value Order => _order;

    internal Definition Definition => _definition ??= new CirculantDefinition(_order, _recipe!.Rest.ToArray());

    internal ulong Fingerprint => _fingerprint ??= Definition.Fingerprint;

    /// <summary>A cheap hash, the same in every run, that decides whether the cross-check samples this graph.</summary>
    internal ulong Lot { get; private set; }

    /// <summary>Whether this is a circulant in machine integers that nothing but a variable may hold.</summary>
    internal bool IsRenewable => !_isKept && _recipe is not null;

    /// <summary>The oracle's copy, once the cross-check has needed it.</summary>
    internal StoredGraph? Twin { get; set; }

    internal long CheckedAnswers { get; set; }

    internal override bool IsCyclic => Definition.IsCyclic;

    internal override (BigInteger Width, BigInteger Shift)? Periods => Definition.Periods;

    private protected override bool OneSourceSuffices => true;

    private bool FitsWords => Order is { IsSmall: true, Small: <= Limits.SearchOrder };

    private LatticeNetwork Lattice => Network as LatticeNetwork ?? throw NoCoordinates();

    public override OracleGraph Stored(Evaluation evaluation)
    {
        _stored ??= Definition.Stored(evaluation);
        evaluation.NoteSearch(_stored.Order);
        return _stored;
    }

    public override string ToString() => Network.ToString();

    /// <summary>Marks a value that may outlive the expression that reads it, if it is a graph.</summary>
    internal static Value Keep(Value value)
    {
        if (value.Payload is CayleyGraph graph)
            graph._isKept = true;
        return value;
    }

    internal static Circulant CirculantOf(Value n, Value[] jumps) =>
        n.IsSmall && Array.TrueForAll(jumps, jump => jump.IsSmall)
            ? Circulant.Of(n.Small, Array.ConvertAll(jumps, jump => jump.Small))
            : Circulant.Of(n.ToInteger(), jumps.Select(jump => jump.ToInteger()));

    /// <summary>Starts afresh as the circulant that has just been written over this one's recipe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Renew(long key)
    {
        (_order, Lot, _fingerprint) = (_recipe!.First.Small, LotOf(key), null);
        (_network, _definition, _distances, _stored, Twin, CheckedAnswers) = (null, null, null, null, null, 0);
        _spheres.Forget();
    }

    internal override int Degree(Evaluation evaluation)
    {
        ChargeSteps(evaluation, Network is LatticeNetwork ? 6 : 0);
        return Network.Degree;
    }

    internal override Value[] Neighbours(Evaluation evaluation, Value v)
    {
        if (!FitsWords)
        {
            ChargeSteps(evaluation, 1 + Network.Degree);
            return Value.List(Network.Neighbours(v.ToInteger())).Items;
        }
        var group = Network.Arithmetic;
        evaluation.Budget.Spend(4 + 2L * group.Steps.Length);
        var neighbours = group.Steps.ToArray();
        foreach (ref var neighbour in neighbours.AsSpan())
            neighbour = group.Add((int)v.Small, neighbour);
        Array.Sort(neighbours);
        return Array.ConvertAll(neighbours, neighbour => (Value)neighbour);
    }

    internal override bool AreAdjacent(Evaluation evaluation, Value u, Value v)
    {
        ChargeSteps(evaluation, FitsWords ? 0 : 3);
        return FitsWords
            ? Network.Arithmetic.Steps.BinarySearch(Difference(u, v)) >= 0
            : Network.AreAdjacent(u.ToInteger(), v.ToInteger());
    }

    internal override Value NumberOf(Evaluation evaluation, Value x, Value y)
    {
        Arithmetic.ChargeProduct(x, Order, evaluation.Budget);
        Arithmetic.ChargeProduct(y, Order, evaluation.Budget);
        return FitsWords && x.IsInt32 && y.IsInt32
            ? Lattice.Arithmetic.Number((int)x.Small, (int)y.Small)
            : Lattice.Vertex(x.ToInteger(), y.ToInteger());
    }

    internal override Value PointOf(Evaluation evaluation, Value v)
    {
        ChargeSteps(evaluation, 1);
        var (x, y) = Lattice.Coordinates(v.ToInteger());
        return Value.Tuple(x, y);
    }

    internal override int[] DistanceTable(Evaluation evaluation)
    {
        _distances ??= Search.Distances(Network, evaluation.Budget);
        evaluation.NoteSearch(_distances.Length);
        return _distances;
    }

    internal override int Distance(Evaluation evaluation, Value u, Value v) =>
        DistanceTable(evaluation)[Difference(u, v)];

    internal override ReadOnlySpan<long> Spheres(Evaluation evaluation) => Distribution(evaluation).Sizes;

    internal override bool IsConnected(Evaluation evaluation) => Distribution(evaluation).Reached == _order.Small;

    internal override int Diameter(Evaluation evaluation) => Distribution(evaluation).Count - 1;

    internal override Value DistanceSum(Evaluation evaluation) =>
        Arithmetic.Multiply(Distribution(evaluation).DistanceSum, _order, evaluation.Budget);

    internal override Value ShortestPaths(Evaluation evaluation, Value u, Value v)
    {
        var distances = DistanceTable(evaluation);
        return Network.Arithmetic.CountShortestPaths(distances, Difference(u, v), evaluation.Budget);
    }

    internal override bool IsCover(Evaluation evaluation, GraphValue target, int[] images) =>
        target is CayleyGraph { Network.Arithmetic: var below }
            ? Network.Arithmetic.IsCover(below, images, evaluation.Budget)
            : base.IsCover(evaluation, target, images);

    private protected override Value VertexAt(Evaluation evaluation, Value point)
    {
        if (point.HasItems)
            return CrossCheck.Ask(evaluation, Question.NumberOfPoint, this, point.Items[0], point.Items[1]);
        if (Lattice.Family != LatticeFamily.EisensteinJacobi)
            throw new UndefinedException($"{point} is an Eisenstein-Jacobi integer, so it is no vertex of {this}");
        var (x, y) = point.Coordinates;
        return CrossCheck.Ask(evaluation, Question.NumberOfPoint, this, x, y);
    }

    private static ulong LotOf(long key) => SeededRandom.Mix(unchecked((ulong)key));

    private int Difference(Value u, Value v) => Network.Arithmetic.Subtract((int)v.Small, (int)u.Small);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SphereCounts Distribution(Evaluation evaluation)
    {
        if (_spheres.Count == 0)
            CountSpheres(evaluation);
        evaluation.NoteSearch(_order.Small);
        return _spheres;
    }

    // Even where the table of distances is at hand, this search costs less than a pass over it.
    private void CountSpheres(Evaluation evaluation)
    {
        if (_recipe is null)
        {
            var found = Search.Distribution(Network, evaluation.Budget);
            _spheres.Record([.. found.Spheres], found.Reached, (long)found.DistanceSum);
            return;
        }
        var search = evaluation.Graphs.Workspace;
        search.Run((int)_order.Small, _recipe.ShortJumps(), evaluation.Budget);
        _spheres.Record(search.Spheres, search.Reached, search.DistanceSum);
    }

    private void ChargeSteps(Evaluation evaluation, long count)
    {
        var words = Arithmetic.BitLength(Order) / 32;
        evaluation.Budget.Spend(2 + count * (8 + 6 * words + words * words / 4));
    }
}
