namespace Referee.Networks;

/// <summary>
/// A homomorphism from the group of one network onto that of another which maps the one connection set bijectively
/// to the other: a covering map of the graphs, and an isomorphism when the orders agree. It is stored as the images
/// of the group's generators, so it applies at any order.
/// </summary>
public sealed class GroupMap
{
    private readonly BigInteger _imageOfRowStep;

    /// <param name="imageOfRowStep">The image of rho or i; unused when the source is a circulant.</param>
    internal GroupMap(Network source, Network target, BigInteger imageOfOne, BigInteger imageOfRowStep = default) =>
        (Source, Target, ImageOfOne, _imageOfRowStep) = (source, target, imageOfOne, imageOfRowStep);

    /// <summary>The network that is mapped.</summary>
    public Network Source { get; }

    /// <summary>The network that it is mapped onto.</summary>
    public Network Target { get; }

    /// <summary>The image of the residue 1. Between circulants, the map is multiplication by it.</summary>
    public BigInteger ImageOfOne { get; }

    /// <summary>The number of vertices above each vertex of the target; 1 for an isomorphism.</summary>
    public BigInteger Fold => Source.Order / Target.Order;

    /// <summary>The image of a vertex of the source.</summary>
    public BigInteger Apply(BigInteger vertex)
    {
        if (Source is not LatticeNetwork lattice)
            return Target.Multiply(vertex, ImageOfOne);
        var (x, y) = lattice.Coordinates(vertex);
        return Target.Add(Target.Multiply(x, ImageOfOne), Target.Multiply(y, _imageOfRowStep));
    }
}
