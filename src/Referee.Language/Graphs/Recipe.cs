using System.Runtime.CompilerServices;
using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>The arguments of a graph as the claim wrote them: an order and jumps, or a lattice's two coordinates.</summary>
/// <param name="family">Null for a circulant.</param>
internal sealed class Recipe(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest)
{
    private LatticeFamily? _family = family;
    private Value[] _rest = rest.ToArray();
    private int[] _jumps = [];

    public Value First { get; private set; } = first;

    public ReadOnlySpan<Value> Rest => _rest;

    public bool Is(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest) =>
        family == _family && ValueOrder.AreEqual(first, First) && ValueOrder.CompareItems(rest, _rest) == 0;

    /// <summary>Becomes a circulant in machine integers. Storing them as such spares the collector's write barrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Overwrite(long order, ReadOnlySpan<Value> jumps)
    {
        (_family, First) = (null, order);
        var rest = _rest.Length == jumps.Length ? _rest : _rest = new Value[jumps.Length];
        for (var i = 0; i < rest.Length; i++)
            rest[i] = jumps[i].Small;
    }

    /// <summary>The jumps of a circulant in machine integers, each brought between 1 and half the order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ShortJumps()
    {
        var (order, written) = (First.Small, _rest);
        var jumps = _jumps.Length == written.Length ? _jumps : _jumps = new int[written.Length];
        for (var i = 0; i < jumps.Length; i++)
        {
            var jump = written[i].Small;
            var residue = jump > 0 && jump < order ? jump : Math.Abs(jump % order);
            jumps[i] = (int)Math.Min(residue, order - residue);
        }
        return jumps;
    }
}
