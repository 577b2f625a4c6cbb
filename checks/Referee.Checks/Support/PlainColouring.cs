using Referee.Networks;

namespace Referee.Checks.Support;

/// <summary>The chromatic and independence numbers of a small network, by backtracking with no use of symmetry.</summary>
public sealed class PlainColouring(Network network)
{
    private readonly ulong[] _neighbours =
    [
        .. Enumerable
            .Range(0, (int)network.Order)
            .Select(v => network.Neighbours(v).Aggregate(0UL, (set, u) => set | 1UL << (int)u)),
    ];

    public int IndependenceNumber => Largest(ulong.MaxValue >> (64 - _neighbours.Length));

    public int ChromaticNumber => Enumerable.Range(1, _neighbours.Length).First(k => Extends(new ulong[k], 0));

    private int Largest(ulong free)
    {
        if (free == 0)
            return 0;
        var (around, rest) = (_neighbours[ulong.TrailingZeroCount(free)], free & (free - 1));
        var with = 1 + Largest(rest & ~around);
        return ulong.PopCount(rest & around) <= 1 ? with : Math.Max(with, Largest(rest));
    }

    private bool Extends(ulong[] classes, int v)
    {
        if (v == _neighbours.Length)
            return true;
        for (var c = 0; c < classes.Length && (c == 0 || classes[c - 1] != 0); c++)
        {
            if ((classes[c] & _neighbours[v]) != 0)
                continue;
            classes[c] ^= 1UL << v;
            if (Extends(classes, v + 1))
                return true;
            classes[c] ^= 1UL << v;
        }
        return false;
    }
}
