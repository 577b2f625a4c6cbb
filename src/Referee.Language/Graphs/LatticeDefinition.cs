using Referee.Language.Evaluating;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>
/// The classes of Z[t] modulo c + d t, joined when they differ by a unit, where t^2 = trace * t - 1. Two points are one
/// class when the generator divides their difference.
/// </summary>
/// <param name="guess">Proposes the number of a point's class, which is then checked by that division.</param>
internal sealed class LatticeDefinition(LatticeFamily family, Value c, Value d, LatticeNetwork guess) : Definition
{
    private static readonly (int X, int Y)[] TriangularUnits = [.. SquareUnits, (1, -1), (-1, 1)];

    public override Value Order => Norm;

    public override Recipe Recipe => new(Trace == 0 ? Constructor.Gaussian : Constructor.EJ, c, d);

    public override ulong Fingerprint => SeededRandom.Mix(SeededRandom.Mix(Hash(c) ^ Hash(1 + Trace) >> 1) ^ Hash(d));

    internal override int Rank => 2;

    internal override IReadOnlyList<(int X, int Y)> Units => Trace == 0 ? SquareUnits : TriangularUnits;

    internal override bool IsCyclic => Height.IsOne;

    internal override Value? Numbering => NumberingOf(IsCyclic ? 0 : ClassOf(0, Height), [Width, Height]);

    private int Trace => family == LatticeFamily.Gaussian ? 0 : 1;

    private BigInteger C => c.ToInteger();

    private BigInteger D => d.ToInteger();

    private BigInteger Norm => field.IsZero ? field = C * C + Trace * C * D + D * D : field;

    private BigInteger Height => field.IsZero ? field = BigInteger.GreatestCommonDivisor(C, D) : field;

    private BigInteger Width => Norm / Height;

    internal override Value NumberOf(Evaluation evaluation, Value x, Value y) => ClassOf(x.ToInteger(), y.ToInteger());

    internal override Value PointOf(Evaluation evaluation, Value v) =>
        Value.Tuple(v.ToInteger() % Width, v.ToInteger() / Width);

    internal override Value[] Neighbours(Evaluation evaluation, Value v)
    {
        var (y, x) = BigInteger.DivRem(v.ToInteger(), Width);
        return Ascending(Units.Select(unit => ClassOf(x + unit.X, y + unit.Y)).Where(other => other != v.ToInteger()));
    }

    protected override OracleGraph Build(WorkBudget budget) =>
        Trace == 0
            ? OracleGraph.Gaussian(c.Small, d.Small, budget)
            : OracleGraph.EisensteinJacobi(c.Small, d.Small, budget);

    // The generator divides a point when its norm divides the point times its conjugate.
    private BigInteger ClassOf(BigInteger x, BigInteger y)
    {
        var number = guess.Vertex(x, y);
        var (p, q) = (x - number % Width, y - number / Width);
        var divides = ((p * (C + Trace * D) + q * D) % Norm).IsZero && ((q * C - p * D) % Norm).IsZero;
        return divides && number.Sign >= 0 && number < Norm
            ? number
            : throw new InternalErrorException(
                $"on {this}, the fast path puts the point ({x}, {y}) in vertex {number}, but it is not in that class"
            );
    }
}
