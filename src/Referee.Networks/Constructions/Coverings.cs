using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>The covers and quotients of Thomson and Zhou's Section 4, each with its covering map.</summary>
public static class Coverings
{
    private const int LeastSixValentNorm = 7;
    private const int CostOfLiftedVertex = 150;

    /// <summary>The projection of EJ(alpha beta) onto EJ(alpha), an N(beta)-fold cover (Theorem 8).</summary>
    /// <exception cref="UndefinedException">The norm of alpha is below 7, or beta is zero.</exception>
    public static GroupMap Projection(Eisenstein alpha, Eisenstein beta)
    {
        if (alpha.Norm < LeastSixValentNorm)
            throw new UndefinedException($"the covered graph needs a norm of at least 7, and {alpha} has {alpha.Norm}");
        var target = LatticeNetwork.EisensteinJacobi(alpha);
        return new(LatticeNetwork.EisensteinJacobi(alpha * beta), target, target.Vertex(1, 0), target.Vertex(0, 1));
    }

    /// <summary>
    /// The graph that rule (9) builds from the edges of EJ(alpha), as ascending lists of neighbours. Its vertices are
    /// numbered as those of EJ(alpha beta), whose edges are not consulted.
    /// </summary>
    /// <exception cref="UndefinedException">The norm of alpha is below 7, or beta is zero.</exception>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or the order is above <see cref="Limits.StoredOrder"/>.
    /// </exception>
    public static IReadOnlyList<IReadOnlyList<int>> Lift(Eisenstein alpha, Eisenstein beta, WorkBudget? budget = null)
    {
        var projection = Projection(alpha, beta);
        var (cover, floor) = (projection.Source.Description.Group, projection.Target.Description.Group);
        projection.Source.RequireOrderAtMost(Limits.StoredOrder, "store");
        budget?.Spend(CostOfLiftedVertex * (long)(cover.Order + 5 * floor.Order));
        var fibre = LatticeNetwork.EisensteinJacobi(beta).Description.Group;
        var deltas = Enumerable.Range(0, (int)fibre.Order).Select(v => Point(fibre, v)).ToArray();
        var lists = new int[(int)cover.Order][];
        for (var v = 0; v < floor.Order; v++)
        {
            var xi = Point(floor, v);
            var edges = projection.Target.Neighbours(v).Select(w => Edge(xi, Point(floor, w))).ToArray();
            foreach (var delta in deltas)
            {
                budget?.Cancellation.ThrowIfCancellationRequested();
                var neighbours = Array.ConvertAll(edges, edge => Number(alpha * (delta + edge.Eta) + edge.End));
                Array.Sort(neighbours);
                lists[Number(alpha * delta + xi)] = neighbours;
            }
        }
        return lists;

        int Number(Eisenstein point) => (int)cover.Vertex(point.X, point.Y);

        // xi - end = alpha * eta + a unit, and from norm 7 on no two units are congruent.
        (Eisenstein End, Eisenstein Eta) Edge(Eisenstein xi, Eisenstein end)
        {
            var multiple = Eisenstein.Units.Select(unit => xi - end - unit).First(z => floor.Vertex(z.X, z.Y).IsZero);
            return (end, multiple.DivRem(alpha).Quotient);
        }
    }

    /// <summary>
    /// The Frobenius circulant that EJ(c + d rho) covers gcd(c, d)^2-fold, and the covering map (Corollary 9).
    /// </summary>
    /// <exception cref="UndefinedException">
    /// The generator is an associate of an integer, or its norm is divisible by 3 once gcd(c, d) is taken out.
    /// </exception>
    public static (FrobeniusCirculant Quotient, GroupMap Map) OntoFrobenius(Eisenstein generator)
    {
        var cover = LatticeNetwork.EisensteinJacobi(generator);
        var primitive = new Eisenstein(generator.X / cover.Height, generator.Y / cover.Height);
        if (primitive.Norm.IsOne)
            throw new UndefinedException($"{generator} is an associate of an integer, so it has no such quotient");
        var quotient = FrobeniusCirculant.FromGenerator(primitive);
        return (quotient, new(cover, quotient.Graph, 1, quotient.Root));
    }

    /// <summary>The Frobenius circulant of order m that reduction modulo m gives, and that map (Theorem 10).</summary>
    /// <exception cref="UndefinedException">m is not a divisor above 1 of the order.</exception>
    public static (FrobeniusCirculant Quotient, GroupMap Map) Quotient(FrobeniusCirculant circulant, BigInteger m)
    {
        if (m <= 1 || !(circulant.Order % m).IsZero)
            throw new UndefinedException($"a quotient needs a divisor of {circulant.Order} above 1, not {m}");
        var quotient = FrobeniusCirculant.Of(m, circulant.Root);
        return (quotient, new(circulant.Graph, quotient.Graph, 1));
    }

    /// <summary>The Frobenius circulants that have this one as a quotient and so many times its order.</summary>
    public static IReadOnlyList<FrobeniusCirculant> Above(
        FrobeniusCirculant circulant,
        BigInteger fold,
        WorkBudget? budget = null
    ) =>
        [
            .. from cover in FrobeniusCirculant.AllOfOrder(circulant.Order * fold, budget)
            from root in new[] { cover.Root, 1 - cover.Root }
            where Integers.Mod(root, circulant.Order) == circulant.Root
            select FrobeniusCirculant.Of(cover.Order, root),
        ];

    private static Eisenstein Point(AbelianGroup plane, BigInteger vertex)
    {
        var point = plane.Point(vertex);
        return new(point[0], point[1]);
    }
}
