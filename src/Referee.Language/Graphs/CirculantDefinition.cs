using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>The residues modulo n, joined when they differ by a jump.</summary>
internal sealed class CirculantDefinition(Value n, Value[] jumps) : Definition
{
    public override Value Order => n;

    // A sum, so that the order, signs and representatives of the jumps do not matter.
    public override ulong Fingerprint
    {
        get
        {
            var sum = SeededRandom.Mix(Hash(n));
            foreach (var jump in jumps)
                sum = unchecked(sum + Hash(n.IsSmall ? Shortest(jump) : jump));
            return SeededRandom.Mix(sum);
        }
    }

    internal override bool IsCyclic => true;

    internal override (BigInteger Width, BigInteger Shift)? Periods => (n.ToInteger(), 0);

    public override string ToString() => $"Circulant({n}, {Value.List(jumps)})";

    internal override Value[] Neighbours(Evaluation evaluation, Value v) =>
        Ascending(
            jumps
                .SelectMany(jump => new[] { v.ToInteger() + jump.ToInteger(), v.ToInteger() - jump.ToInteger() })
                .Select(neighbour => Integers.Mod(neighbour, n.ToInteger()))
        );

    protected override OracleGraph Build(WorkBudget budget) =>
        OracleGraph.Circulant(n.ToInt32(), jumps.Select(Remainder), budget);

    private long Remainder(Value jump) => jump.IsSmall ? jump.Small % n.Small : (long)(jump.ToInteger() % n.Small);

    private long Shortest(Value jump)
    {
        var residue = Math.Abs(Remainder(jump));
        return Math.Min(residue, n.Small - residue);
    }
}
