using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>The residues modulo n, joined when they differ by a jump, or with an arc along each jump.</summary>
internal sealed class CirculantDefinition(Value n, Value[] jumps, bool isDirected = false) : Definition
{
    public override Value Order => n;

    public override Recipe Recipe =>
        new(isDirected ? Constructor.DirectedCirculant : Constructor.Circulant, n, Value.List(jumps));

    public override bool IsDirected => isDirected;

    // A sum, so that the order and representatives of the jumps do not matter, nor signs that make no difference.
    public override ulong Fingerprint
    {
        get
        {
            var sum = SeededRandom.Mix(isDirected ? ~Hash(n) : Hash(n));
            foreach (var jump in jumps)
                sum = unchecked(sum + Hash(n.IsSmall ? Least(jump) : jump));
            return SeededRandom.Mix(sum);
        }
    }

    internal override int Rank => 1;

    internal override bool IsCyclic => true;

    internal override Value? Numbering => NumberingOf(0, [n.ToInteger()]);

    internal override Value[] Neighbours(Evaluation evaluation, Value v) =>
        Ascending(
            jumps
                .Select(jump => jump.ToInteger())
                .SelectMany(jump => isDirected ? [jump] : new[] { jump, -jump })
                .Select(step => Integers.Mod(v.ToInteger() + step, n.ToInteger()))
        );

    protected override OracleGraph Build(WorkBudget budget) =>
        isDirected
            ? OracleGraph.DirectedCirculant(n.ToInt32(), jumps.Select(Remainder), budget)
            : OracleGraph.Circulant(n.ToInt32(), jumps.Select(Remainder), budget);

    private long Remainder(Value jump) => jump.IsSmall ? jump.Small % n.Small : (long)(jump.ToInteger() % n.Small);

    private long Least(Value jump)
    {
        var remainder = Remainder(jump);
        var residue = remainder < 0 ? remainder + n.Small : remainder;
        return isDirected ? residue : Math.Min(residue, n.Small - residue);
    }
}
