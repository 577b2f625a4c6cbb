using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;

namespace Referee.Documents.Graphs;

/// <summary>An undirected network as a circulant and as an Eisenstein-Jacobi graph, where it is one, and the graphs that it covers.</summary>
internal sealed class Descriptions
{
    private const int LeastSixValentOrder = 7;
    private const int CostOfCandidate = 500;
    private const int MostCoveredShown = 3;
    private const long MostWork = 10_000_000;

    private readonly Network _network;

    public Descriptions(Network network)
    {
        _network = network;
        Circulant = CirculantOf(network.Description);
        if (network.Description.Ideal is { Ring: LatticeFamily.EisensteinJacobi } ideal)
            Generator = DistanceFormula.NormalForm(new(ideal.X, ideal.Y));
        else if (network is { Degree: 6, IsConnected: true })
            Generator = Circulant is null ? GeneratorAmongNorms(network) : GeneratorOf(Circulant);
    }

    public Circulant? Circulant { get; }

    /// <summary>The normal form of an Eisenstein-Jacobi graph that is isomorphic to the network.</summary>
    public Eisenstein? Generator { get; }

    public IEnumerable<Detail> Details =>
        [
            new("circulant", Circulant?.ToString() ?? "not by its group, which is not cyclic"),
            new("EJ graph", Generator is { } z ? $"{Graph(z)}, of the generator {z}" : "none found by a multiplier"),
            new(
                "Frobenius",
                Frobenius is { } ffc ? $"{ffc}, a 6-valent first-kind Frobenius circulant (FFC)" : "not an FFC"
            ),
        ];

    private FrobeniusCirculant? Frobenius =>
        Circulant is null ? null : FrobeniusCirculant.Recognise(_network) ?? FrobeniusCirculant.Recognise(Circulant);

    /// <summary>The smaller graphs of its degree that are quotients of its group, the least first.</summary>
    public string Covered(WorkBudget budget)
    {
        if (Generator is null && Circulant is null)
            return "not looked for";
        var orders = Factoring.Divisors(_network.Order, budget).SkipLast(1);
        var covered = orders.SelectMany(order => Quotients(order, budget)).ToList();
        var shown = covered.Take(MostCoveredShown).Select(graph => $"{graph} {_network.Order / graph.Order}-fold");
        return covered.Count == 0
            ? "none found among its quotients"
            : string.Join(", ", shown)
                + (covered.Count > MostCoveredShown ? $" and {covered.Count - MostCoveredShown:N0} more" : "");
    }

    private static LatticeNetwork Graph(Eisenstein generator) => LatticeNetwork.EisensteinJacobi(generator);

    // A product of cyclic groups is cyclic when their orders are coprime. Each axis then goes to the subgroup of its order.
    private static Circulant? CirculantOf(NetworkDescription description)
    {
        var group = description.Group;
        if (group.IsCyclic)
            return Circulant.Of(group.Order, description.Jumps);
        var areCoprime = group.Sides.All(side => BigInteger.GreatestCommonDivisor(side, group.Order / side).IsOne);
        if (!areCoprime)
            return null;
        BigInteger Residue(BigInteger vertex) =>
            group.Point(vertex).Zip(group.Sides, (x, side) => x * (group.Order / side)).Aggregate(BigInteger.Add);
        return Circulant.Of(group.Order, description.Jumps.Select(Residue));
    }

    private static Eisenstein? GeneratorAmongNorms(Network network)
    {
        var budget = new WorkBudget(MostWork);
        try
        {
            return EisensteinNorms
                .WithNorm(network.Order, budget)
                .Where(z => Multipliers.FindIsomorphism(Graph(z), network, budget) is not null)
                .Select(z => (Eisenstein?)DistanceFormula.NormalForm(z))
                .FirstOrDefault();
        }
        catch (BudgetExceededException)
        {
            return null;
        }
    }

    // In an EJ graph, some step is rho times the first, and its ideal is the kernel of x + y rho -> x + y ratio.
    private static Eisenstein? GeneratorOf(Circulant circulant)
    {
        var n = circulant.Order;
        var (_, inverse, _) = Integers.Bezout(circulant.Jumps[0], n);
        return circulant
            .ConnectionSet.Select(step => circulant.Multiply(inverse, step))
            .Where(ratio => (ratio * (ratio - 1) + 1) % n == 0)
            .Select(ratio => Eisenstein.Gcd(n, Eisenstein.Rho - ratio))
            .Where(z => Multipliers.FindIsomorphism(circulant, Graph(z)) is not null)
            .Select(z => (Eisenstein?)DistanceFormula.NormalForm(z))
            .FirstOrDefault();
    }

    private IEnumerable<Network> Quotients(BigInteger order, WorkBudget budget)
    {
        budget.Spend(CostOfCandidate + 10L * _network.Degree);
        if (Generator is { } generator)
        {
            var candidates = order < LeastSixValentOrder ? [] : EisensteinNorms.WithNorm(order, budget);
            budget.Spend((long)CostOfCandidate * candidates.Count);
            return candidates
                .Where(z => z.Divides(generator))
                .Select(DistanceFormula.NormalForm)
                .Distinct()
                .Select(Graph);
        }
        var steps = Circulant!.ConnectionSet.Select(step => step % order).ToHashSet();
        return steps.Count == _network.Degree && !steps.Contains(0) ? [Circulant.Of(order, steps)] : [];
    }
}
