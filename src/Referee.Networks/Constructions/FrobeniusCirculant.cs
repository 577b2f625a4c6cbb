using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// A 6-valent first-kind Frobenius circulant TL_n(a, a - 1, 1), where n = 1 mod 6 divides a^2 - a + 1 (Thomson and
/// Zhou, Theorem 2), and its form as an Eisenstein-Jacobi graph (Theorem 5). The roots a and n + 1 - a give one graph.
/// </summary>
public sealed class FrobeniusCirculant
{
    private Circulant? _graph;
    private LatticeNetwork? _lattice;

    private FrobeniusCirculant(BigInteger order, BigInteger root) => (Order, Root) = (order, root);

    /// <summary>The number of vertices, n.</summary>
    public BigInteger Order { get; }

    /// <summary>The root a of x^2 - x + 1 modulo n, from 1 to n - 1.</summary>
    public BigInteger Root { get; }

    /// <summary>The graph TL_n(a, a - 1, 1).</summary>
    public Circulant Graph => _graph ??= Circulant.TripleLoop(Order, Root, Root - 1, 1);

    /// <summary>The Frobenius complement H, as a^0 to a^5. It is also the connection set.</summary>
    public IReadOnlyList<BigInteger> Rotations => [.. Eisenstein.Units.Select(Label)];

    /// <summary>The generator, in the first sector, of the kernel of x + y rho -> x + y a. Its norm is n.</summary>
    public Eisenstein Generator => new(Lattice.Generator.X, Lattice.Generator.Y);

    /// <summary>The c + d rho with c >= d >= 0 whose graph is isomorphic to this one.</summary>
    public Eisenstein NormalForm => DistanceFormula.NormalForm(Generator);

    /// <summary>The Eisenstein-Jacobi graph of <see cref="Generator"/>.</summary>
    public LatticeNetwork Lattice =>
        _lattice ??= LatticeNetwork.EisensteinJacobi(Eisenstein.Gcd(Order, Eisenstein.Rho - Root));

    /// <summary>The isomorphism u -> [u] from <see cref="Graph"/> to <see cref="Lattice"/>.</summary>
    public GroupMap ToLattice => new(Graph, Lattice, Lattice.Vertex(1, 0));

    /// <summary>Its inverse, [x + y rho] -> x + y a.</summary>
    public GroupMap FromLattice => new(Lattice, Graph, 1, Root);

    /// <summary>The circulant of a root a, which counts modulo n.</summary>
    /// <exception cref="UndefinedException">n is below 7 or not 1 modulo 6, or a is not a root.</exception>
    public static FrobeniusCirculant Of(BigInteger n, BigInteger a) =>
        !IsAdmissible(n)
            ? throw new UndefinedException(
                $"a Frobenius circulant needs an order of at least 7 that is 1 mod 6, not {n}"
            )
        : !IsRoot(n, a) ? throw new UndefinedException($"{a} is not a root of x^2 - x + 1 modulo {n}")
        : new(n, Integers.Mod(a, n));

    /// <summary>
    /// One circulant for each isomorphism class of order n, by its smaller root, ascending. Needs the factors of n.
    /// </summary>
    public static IReadOnlyList<FrobeniusCirculant> AllOfOrder(BigInteger n, WorkBudget? budget = null) =>
        IsAdmissible(n)
            ? [.. EisensteinNorms.SixthRoots(n, budget).Where(a => 2 * a < n).Select(a => new FrobeniusCirculant(n, a))]
            : [];

    /// <summary>The circulant of an Eisenstein-Jacobi graph (Theorem 5(b)); its root is the residue of rho.</summary>
    /// <exception cref="UndefinedException">
    /// The coordinates have a common factor, or the norm is below 7 or not 1 modulo 6.
    /// </exception>
    public static FrobeniusCirculant FromGenerator(Eisenstein generator)
    {
        var lattice = LatticeNetwork.EisensteinJacobi(generator);
        return lattice.Height.IsOne
            ? Of(lattice.Order, lattice.Vertex(0, 1))
            : throw new UndefinedException(
                $"the group of {lattice} is not cyclic: the coordinates have the common factor {lattice.Height}"
            );
    }

    /// <summary>
    /// The Frobenius circulant that a network is up to a multiplier, or null. Its vertices must add as residues do.
    /// Needs no factoring.
    /// </summary>
    public static FrobeniusCirculant? Recognise(Network network) => Recognise(network, out _);

    /// <inheritdoc cref="Recognise(Network)"/>
    /// <param name="map">An isomorphism from the network to the result's graph, or null with it.</param>
    public static FrobeniusCirculant? Recognise(Network network, out GroupMap? map)
    {
        map = null;
        if (network.Degree != 6 || !IsAdmissible(network.Order))
            return null;
        var description = network.Description;
        if (description.IsDirected || !description.Group.IsCyclic)
            return null;
        // In a quotient of Z[rho], the root is the class of rho.
        var found = description.Ideal is null
            ? FromRatioOfSteps(network)
            : Of(network.Order, description.Group.Axis(1));
        map = found is null ? null : Multipliers.FindIsomorphism(network, found.Graph);
        return map is null ? null : found;
    }

    /// <summary>The vertex x + y a that the point x + y rho stands for.</summary>
    public BigInteger Label(Eisenstein point) => Integers.Mod(point.X + point.Y * Root, Order);

    /// <summary>The expression that builds the graph in the claim language.</summary>
    public override string ToString() => $"TL({Order}, {Root}, {Root - 1}, 1)";

    private static bool IsAdmissible(BigInteger n) => n >= 7 && (n % 6).IsOne;

    private static bool IsRoot(BigInteger n, BigInteger a) => ((a * a - a + 1) % n).IsZero;

    // If the connection set is a coset of H, dividing it by any one step gives H, which holds the root.
    private static FrobeniusCirculant? FromRatioOfSteps(Network circulant)
    {
        var n = circulant.Order;
        var (_, inverse, _) = Integers.Bezout(circulant.ConnectionSet[0], n);
        var roots = circulant.ConnectionSet.Select(step => circulant.Multiply(inverse, step)).Where(a => IsRoot(n, a));
        return roots.Order().Select(a => new FrobeniusCirculant(n, a)).FirstOrDefault();
    }
}
