namespace Referee.Kernel;

// Z[rho], whose members are pairs of integers x + y*rho, with rho^2 = rho - 1.
internal static partial class Signatures
{
    private static Signature[] RingWords =>
        [
            Row(Word.FromCoordinates, "from_coordinates", [Integer, Integer], Eisenstein),
            Row(Word.Coordinates, "coordinates", [Eisenstein], Pair),
            Row(Word.ToEisenstein, "to_eisenstein", [Integer], Eisenstein).Means(x => InRing(x, 0)),
            Row(Word.Rho, "rho", [], Eisenstein).MeansByCall(_ => InRing(0, 1)),
            Row(Word.Norm, "norm", [Eisenstein], Integer).Means(z => EisensteinNorm(X(z), Y(z))),
            Row(Word.Conjugate, "conjugate", [Eisenstein], Eisenstein).Means(z => InRing(X(z) + Y(z), -Y(z))),
            Row(Word.RingDivide, "/", [Eisenstein, Eisenstein], Eisenstein)
                .Where((a, b) => And(IsPositive(Norm(b)), Apply(Word.RingDivides, b, a)))
                .Means(NearestQuotient),
            Row(Word.RingMod, "mod", [Eisenstein, Eisenstein], Eisenstein)
                .Where((_, b) => IsPositive(Norm(b)))
                .Means((a, b) => a - NearestQuotient(a, b) * b),
            Row(Word.RingDivides, "divides", [Eisenstein, Eisenstein], Truth).Means(DividesInRing),
            Row(Word.RingCongruent, "congruent", [Eisenstein, Eisenstein, Eisenstein], Truth)
                .MeansByCall(c => Apply(Word.RingDivides, c[2], c[0] - c[1])),
            Row(Word.RingGcd, "gcd", [Eisenstein, Eisenstein], Eisenstein),
            Row(Word.WithNorm, "with_norm", [Integer], ListOf(Eisenstein)),
            Row(Word.Residues, "residues", [Eisenstein], ListOf(Eisenstein)).Where(alpha => IsPositive(Norm(alpha))),
        ];

    public static Term InRing(Term x, Term y) => Apply(Word.FromCoordinates, x, y);

    public static Term X(Term z) => PartOf(Apply(Word.Coordinates, z), 0);

    public static Term Y(Term z) => PartOf(Apply(Word.Coordinates, z), 1);

    private static Term Norm(Term z) => Apply(Word.Norm, z);

    private static Term EisensteinNorm(Term x, Term y) => x * x + x * y + y * y;

    private static Term GaussianNorm(Term x, Term y) => x * x + y * y;

    private static Term DividesInRing(Term a, Term b)
    {
        var scaled = b * Apply(Word.Conjugate, a);
        return If(Equal(Norm(a), 0), Equal(b, 0), And(Equal(X(scaled) % Norm(a), 0), Equal(Y(scaled) % Norm(a), 0)));
    }

    // Each coordinate of a/b is rounded to the nearest integer, and upward from a half.
    private static Term NearestQuotient(Term a, Term b)
    {
        var scaled = a * Apply(Word.Conjugate, b);
        Term Nearest(Term coordinate) => Floor((2 * coordinate + Norm(b)) / (2 * Norm(b)));
        return InRing(Nearest(X(scaled)), Nearest(Y(scaled)));
    }
}
