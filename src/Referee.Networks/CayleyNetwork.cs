using Referee.Foundation;

namespace Referee.Networks;

/// <summary>Constructs the graphs of products of cyclic groups, and the directed circulants.</summary>
public sealed class CayleyNetwork : Network
{
    private readonly NetworkDescription _description;

    private CayleyNetwork(NetworkDescription description)
        : base(description.Group.Order) => _description = description;

    /// <inheritdoc/>
    public override int Degree => ConnectionSet.Count;

    /// <inheritdoc/>
    public override IReadOnlyList<BigInteger> ConnectionSet => _description.ConnectionSet;

    /// <inheritdoc/>
    public override bool IsConnected => _description.ComponentCount.IsOne;

    /// <summary>
    /// The graph on Z_m1 x Z_m2 x ... that joins v to v + s and v - s for each step s. With one factor it is a circulant.
    /// </summary>
    /// <exception cref="UndefinedException">
    /// There is no period, a period is below 1, or a step has another number of coordinates or is 0 in the group.
    /// </exception>
    /// <exception cref="BudgetExceededException">There are more periods than <see cref="Limits.GroupFactors"/>.</exception>
    public static CayleyNetwork Of(IEnumerable<BigInteger> periods, IEnumerable<IEnumerable<BigInteger>> steps) =>
        new(NetworkDescription.OfProduct([.. periods], [.. steps.Select(step => step.ToArray())]));

    /// <summary>The graph on Z_n with an arc from v to v + s for each jump s. Jumps count modulo n, and repeats collapse.</summary>
    /// <exception cref="UndefinedException">n is below 1, or a jump is 0 modulo n.</exception>
    public static CayleyNetwork DirectedCirculant(BigInteger n, IEnumerable<BigInteger> jumps) =>
        new(NetworkDescription.OfCycle(n, jumps, isDirected: true));

    /// <inheritdoc/>
    public override BigInteger Add(BigInteger u, BigInteger v) => _description.Group.Add(u, v);

    /// <inheritdoc/>
    public override BigInteger Multiply(BigInteger count, BigInteger v) => _description.Group.Multiply(count, v);

    /// <inheritdoc/>
    public override string ToString() => $"{_description}";

    private protected override NetworkDescription Describe() => _description;
}
