using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Words on the Eisenstein-Jacobi integers x + y*rho.</summary>
internal static class EisensteinWords
{
    private const int CostPerResidue = 30;

    public static IReadOnlyList<Word> All { get; } =
    [
        new("rho -> eisenstein", "(1 + sqrt(-3))/2, so that `rho^2 == rho - 1`.", (_, _) =>
            Value.SmallEisenstein(0, 1)
        ),
        new("norm(z: eisenstein) -> number", "x^2 + x*y + y^2, for z = x + y*rho.", (e, a) =>
            Arithmetic.Multiply(a[0], Conjugate(e, a[0]), e.Budget).Coordinates.X
        ),
        new("conjugate(z: eisenstein) -> eisenstein", "The complex conjugate.", (e, a) => Conjugate(e, a[0])),
        new("coordinates(z: eisenstein) -> (number, number)", "The pair (x, y), for z = x + y*rho.", (_, a) =>
            Value.Tuple(a[0].Coordinates.X, a[0].Coordinates.Y)
        ),
        new("divides(a: eisenstein, b: eisenstein) -> truth", "Whether b is a multiple of a in Z[rho].", (e, a) =>
            Arithmetic.Divides(a[0], a[1], e.Budget)
        ),
        new(
            "congruent(a: eisenstein, b: eisenstein, alpha: eisenstein) -> truth",
            "Whether alpha divides a - b.",
            ResidueWords.Congruent
        ),
        new(
            "gcd(a: eisenstein, ..) -> eisenstein",
            "The greatest common divisor x + y*rho that has x > 0 and y >= 0, or zero.",
            Gcd
        ),
        Recheck.Declare(
            "with_norm(n: number) -> [eisenstein]",
            "Every z of norm n, by x and then y.",
            (e, a) => Listed(EisensteinNorms.WithNorm(a[0].ToInteger(), e.Budget)),
            PlainDefinitions.WithNorm
        ),
        Recheck.Declare(
            "residues(alpha: eisenstein) -> [eisenstein]",
            "The values of `z mod alpha`, one for each class, in the order of the vertex numbers of `EJ(alpha)`.",
            (e, a) => Residues(e, new(a[0].ToEisenstein())),
            PlainDefinitions.Residues,
            Effort.Search
        ),
    ];

    private static Value Conjugate(Evaluation evaluation, Value z)
    {
        if (z.IsSmallEisenstein(out var x, out var y))
            return Value.SmallEisenstein(x + y, -y);
        Arithmetic.ChargeProduct(z, 1, evaluation.Budget);
        return z.ToEisenstein().Conjugate;
    }

    private static Value Gcd(Evaluation evaluation, ReadOnlySpan<Value> numbers)
    {
        var gcd = Value.SmallEisenstein(0, 0);
        foreach (var number in numbers)
            for (var rest = number; !ValueOrder.AreEqual(rest, 0); )
                (gcd, rest) = (rest, Arithmetic.Mod(gcd, rest, evaluation.Budget));
        Arithmetic.ChargeProduct(gcd, 1, evaluation.Budget);
        return gcd.ToEisenstein().InFirstSector();
    }

    private static Value Residues(Evaluation evaluation, EisensteinQuotient ring)
    {
        evaluation.ChargeList(ring.Order);
        evaluation.Budget.Spend(CostPerResidue * (long)ring.Order);
        return Listed(ring.Elements);
    }

    private static Value Listed(IEnumerable<Eisenstein> numbers) => Value.List([.. numbers.Select(z => (Value)z)]);
}
