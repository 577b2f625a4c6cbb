using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>The tuples of residues modulo the periods, joined when they differ by a step.</summary>
internal sealed class ProductDefinition(Value periods, Value steps) : Definition
{
    private readonly BigInteger[] _periods = periods.ToIntegers();
    private readonly Value _order = periods.ToIntegers().Aggregate(BigInteger.Multiply);

    public override Value Order => _order;

    public override Recipe Recipe => new(Constructor.Cayley, periods, steps);

    // The steps are added up, so that their order and representatives do not matter.
    public override ulong Fingerprint
    {
        get
        {
            var sum = periods.Items.Aggregate(Hash(-Rank), (hash, period) =>
                SeededRandom.Mix(hash ^ Hash(period) >> 1)
            );
            foreach (var step in Steps)
                sum = unchecked(sum + Hash(Number(step)));
            return SeededRandom.Mix(sum);
        }
    }

    internal override int Rank => _periods.Length;

    internal override bool IsCyclic => _periods.Skip(1).All(period => period.IsOne);

    internal override Value? Numbering => NumberingOf(0, _periods);

    internal override IReadOnlyList<(int X, int Y)> Units => Rank == 2 ? SquareUnits : throw NoCoordinates();

    private IEnumerable<BigInteger[]> Steps => steps.Items.Select(step => step.ToIntegers());

    internal override Value NumberOf(Evaluation evaluation, Value x, Value y) =>
        Rank == 2 ? Number([x.ToInteger(), y.ToInteger()]) : throw NoCoordinates();

    internal override Value PointOf(Evaluation evaluation, Value v) =>
        Tuple(v.ToInteger()) is [var x, var y] ? Value.Tuple(x, y) : throw NoCoordinates();

    internal override Value[] Neighbours(Evaluation evaluation, Value v)
    {
        var tuple = Tuple(v.ToInteger());
        return Ascending(
            Steps.SelectMany(step =>
                new[] { Number(tuple.Zip(step, BigInteger.Add)), Number(tuple.Zip(step, BigInteger.Subtract)) }
            )
        );
    }

    protected override OracleGraph Build(WorkBudget budget) =>
        OracleGraph.Cayley(
            Array.ConvertAll(_periods, period => (int)period),
            Steps.Select(step => step.Zip(_periods, (x, period) => (long)(x % period)).ToArray()),
            budget
        );

    private BigInteger Number(IEnumerable<BigInteger> tuple)
    {
        var (number, weight) = (BigInteger.Zero, BigInteger.One);
        foreach (var (x, period) in tuple.Zip(_periods))
        {
            number += weight * Integers.Mod(x, period);
            weight *= period;
        }
        return number;
    }

    private BigInteger[] Tuple(BigInteger number)
    {
        var tuple = new BigInteger[Rank];
        for (var i = 0; i < Rank; i++)
            (number, tuple[i]) = BigInteger.DivRem(number, _periods[i]);
        return tuple;
    }
}
