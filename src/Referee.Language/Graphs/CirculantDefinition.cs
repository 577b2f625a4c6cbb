using System.Runtime.CompilerServices;
using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>The residues modulo n, joined when they differ by a jump.</summary>
internal sealed class CirculantDefinition(Value n, Value[] jumps) : Definition
{
    public override Value Order => n;

    public override ulong Fingerprint => FingerprintOf(n, jumps);

    internal override bool IsCyclic => true;

    internal override (BigInteger Width, BigInteger Shift)? Periods => (n.ToInteger(), 0);

    // A sum, so that the order, signs and representatives of the jumps do not matter.
    public static ulong FingerprintOf(Value n, ReadOnlySpan<Value> jumps)
    {
        var sum = SeededRandom.Mix(Hash(n));
        foreach (var jump in jumps)
            sum = unchecked(sum + Hash(n.IsSmall ? Shortest(jump, n.Small) : jump));
        return SeededRandom.Mix(sum);
    }

    public override string ToString() => $"Circulant({n}, {Value.List(jumps)})";

    internal override Value[] Neighbours(Evaluation evaluation, Value v) =>
        Ascending(
            jumps
                .SelectMany(jump => new[] { v.ToInteger() + jump.ToInteger(), v.ToInteger() - jump.ToInteger() })
                .Select(neighbour => Integers.Mod(neighbour, n.ToInteger()))
        );

    protected override OracleGraph Build(WorkBudget budget) =>
        OracleGraph.Circulant(n.ToInt32(), jumps.Select(jump => Remainder(jump, n.Small)), budget);

    private static long Remainder(Value jump, long order) =>
        jump.IsSmall ? jump.Small % order : (long)(jump.ToInteger() % order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Shortest(Value jump, long order)
    {
        var residue =
            jump.IsSmall && jump.Small >= 0 && jump.Small < order ? jump.Small : Math.Abs(Remainder(jump, order));
        return Math.Min(residue, order - residue);
    }
}
