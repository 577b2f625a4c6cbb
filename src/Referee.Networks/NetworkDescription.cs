using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// What every <see cref="Network"/> is: a group, given by its periods, and steps in it, directed or not. An arc leads
/// from each vertex along each step, and also against it unless the graph is directed. Algorithms read this and never
/// ask for a family. Every description can be written in the claim language.
/// </summary>
public sealed class NetworkDescription
{
    private static readonly BigInteger[][] SquareSteps =
    [
        [1, 0],
        [0, 1],
    ];
    private static readonly BigInteger[][] TriangularSteps = [.. SquareSteps, [-1, 1]];

    private readonly BigInteger[][] _steps;

    private NetworkDescription(AbelianGroup group, BigInteger[][] steps, bool isDirected, LatticeIdeal? ideal = null) =>
        (Group, _steps, IsDirected, Ideal) = (group, steps, isDirected, ideal);

    /// <summary>The group, which also numbers the vertices.</summary>
    public AbelianGroup Group { get; }

    /// <summary>Whether arcs lead along the steps only. That may be so even if the steps hold all their inverses.</summary>
    public bool IsDirected { get; }

    /// <summary>The ideal that the periods span, if the graph was built from a ring and its units; otherwise null.</summary>
    public LatticeIdeal? Ideal { get; }

    /// <summary>The vertices to which an arc leads from vertex 0, ascending and distinct.</summary>
    public IReadOnlyList<BigInteger> ConnectionSet => field ??= Connections().AsReadOnly();

    /// <summary>The connection set; in an undirected graph, only the lesser of each member and its inverse.</summary>
    public IReadOnlyList<BigInteger> Jumps =>
        field ??= IsDirected ? ConnectionSet : [.. ConnectionSet.Where(step => step <= Group.Multiply(-1, step))];

    /// <summary>The number of components, which are translates of one another. Found by arithmetic, without a search.</summary>
    public BigInteger ComponentCount => Subgroup.IndexOf(Group, _steps);

    /// <summary>The shortest expression that builds the graph in the claim language; an ideal keeps its generator.</summary>
    public override string ToString()
    {
        if (Ideal is not null)
            return $"{Ideal}";
        if (Group.Rank == 1)
            return $"{(IsDirected ? "DirectedCirculant" : "Circulant")}({Group.Order}, {Listed(Jumps)})";
        return $"Cayley({Listed(Group.Sides)}, {Listed(Jumps.Select(jump => Listed(Group.Point(jump))))})";
    }

    /// <exception cref="UndefinedException">n is below 1, or a jump is 0 modulo n.</exception>
    internal static NetworkDescription OfCycle(BigInteger n, IEnumerable<BigInteger> jumps, bool isDirected)
    {
        if (n.Sign <= 0)
            throw NoVertices(n);
        BigInteger[][] steps = [.. jumps.Select(jump => (jump % n).IsZero ? throw Loop(n, jump) : new[] { jump })];
        return new(new([n]), steps, isDirected);
    }

    /// <exception cref="UndefinedException">There is no period, one is below 1, or a step is of another length or 0.</exception>
    /// <exception cref="BudgetExceededException">There are more periods than <see cref="Limits.GroupFactors"/>.</exception>
    internal static NetworkDescription OfProduct(BigInteger[] periods, BigInteger[][] steps)
    {
        if (periods.Length == 0)
            throw new UndefinedException("a Cayley graph needs at least one period");
        foreach (var period in periods)
            if (period.Sign <= 0)
                throw new UndefinedException($"a period must be at least 1, not {period}");
        if (periods.Length > Limits.GroupFactors)
            throw new BudgetExceededException(
                $"a group of {periods.Length:N0} factors is past the limit of {Limits.GroupFactors}"
            );
        var group = new AbelianGroup(periods);
        foreach (var step in steps)
        {
            if (step.Length != periods.Length)
                throw new UndefinedException(
                    $"the step {Listed(step)} needs one coordinate for each of the periods {Listed(periods)}"
                );
            if (group.Vertex(step).IsZero)
                throw new UndefinedException(
                    $"the step {Listed(step)} is 0 modulo {Listed(periods)}, so it would join each vertex to itself"
                );
        }
        return new(group, steps, isDirected: false);
    }

    // The ideal is spanned by the generator and its turn, and Bezout's identity clears one of their second coordinates.
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    internal static NetworkDescription OfIdeal(LatticeIdeal ideal)
    {
        var turned = ideal.Turn(ideal.X, ideal.Y);
        var order = ideal.X * turned.Y - ideal.Y * turned.X;
        if (order.IsZero)
            throw new UndefinedException($"{ideal} would be infinite: the generator must not be zero");
        var (height, ofGenerator, ofTurned) = Integers.Bezout(ideal.Y, turned.Y);
        var width = order / height;
        var shift = Integers.Mod(ofGenerator * ideal.X + ofTurned * turned.X, width);
        var units = ideal.Ring == LatticeFamily.Gaussian ? SquareSteps : TriangularSteps;
        return new(new([width, height], shift), units, isDirected: false, ideal);
    }

    internal static UndefinedException NoVertices(BigInteger n) =>
        new($"a circulant needs an order of at least 1, not {n}");

    internal static UndefinedException Loop<T>(T n, T jump) =>
        new($"the jump {jump} is 0 modulo {n}, so it would join each vertex to itself");

    private static string Listed<T>(IEnumerable<T> items) => $"[{string.Join(", ", items)}]";

    // A unit is 0 in the ring of one class.
    private List<BigInteger> Connections()
    {
        HashSet<BigInteger> members = [];
        foreach (var step in _steps)
        {
            var vertex = Group.Vertex(step);
            members.Add(vertex);
            if (!IsDirected)
                members.Add(Group.Multiply(-1, vertex));
        }
        members.Remove(0);
        List<BigInteger> ascending = [.. members];
        ascending.Sort();
        return ascending;
    }
}
