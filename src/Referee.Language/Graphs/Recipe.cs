using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>The arguments of a graph as the claim wrote them: an order and jumps, or a lattice's two coordinates.</summary>
/// <param name="family">Null for a circulant.</param>
internal sealed class Recipe(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest)
{
    private LatticeFamily? _family = family;
    private Value[] _rest = rest.ToArray();

    public Value First { get; private set; } = first;

    public ReadOnlySpan<Value> Rest => _rest;

    public bool Is(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest)
    {
        if (rest.Length != _rest.Length)
            return false;
        // In a sweep it is the last argument that changes.
        for (var i = rest.Length - 1; i >= 0; i--)
            if (!ValueOrder.AreEqual(rest[i], _rest[i]))
                return false;
        return family == _family && ValueOrder.AreEqual(first, First);
    }

    public void Overwrite(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest)
    {
        (_family, First) = (family, first);
        if (_rest.Length != rest.Length)
            _rest = new Value[rest.Length];
        for (var i = 0; i < rest.Length; i++)
            _rest[i] = rest[i];
    }
}
