namespace Referee.Networks;

/// <summary>
/// A homomorphism from the group of one network onto that of another which maps the one connection set bijectively
/// to the other: a covering map of the graphs, and an isomorphism when the orders agree. It is stored as the images
/// of the group's generators, so it applies at any order.
/// </summary>
public sealed class GroupMap
{
    private readonly BigInteger[] _imagesOfAxes;

    /// <param name="imagesOfAxes">If the source's box is one row, the first is enough.</param>
    internal GroupMap(Network source, Network target, params BigInteger[] imagesOfAxes) =>
        (Source, Target, _imagesOfAxes) = (source, target, imagesOfAxes);

    /// <summary>The network that is mapped.</summary>
    public Network Source { get; }

    /// <summary>The network that it is mapped onto.</summary>
    public Network Target { get; }

    /// <summary>The image of the residue 1, the unit of the first axis. Between circulants, the map is multiplication by it.</summary>
    public BigInteger ImageOfOne => _imagesOfAxes[0];

    /// <summary>The number of vertices above each vertex of the target; 1 for an isomorphism.</summary>
    public BigInteger Fold => Source.Order / Target.Order;

    /// <summary>The image of a vertex of the source.</summary>
    public BigInteger Apply(BigInteger vertex)
    {
        var group = Source.Description.Group;
        return group.IsCyclic
            ? Target.Multiply(vertex, ImageOfOne)
            : Target.Description.Group.Combine(group.Point(vertex), _imagesOfAxes);
    }
}
