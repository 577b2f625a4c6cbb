using System.Runtime.CompilerServices;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>The sizes of the spheres that a search has found so far, with their totals.</summary>
internal sealed class SphereSizes
{
    private long[] _sizes = new long[32];

    public int Count { get; private set; }

    public long Reached { get; private set; }

    public long DistanceSum { get; private set; }

    public ReadOnlySpan<long> Sizes => _sizes.AsSpan(0, Count);

    /// <summary>Keeps vertex 0 alone.</summary>
    public void Restart() => (_sizes[0], Count, Reached, DistanceSum) = (1, 1, 1, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long size)
    {
        if (Count == _sizes.Length)
            Grow();
        AddReserved(size);
    }

    /// <summary>Makes room for so many spheres in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        while (_sizes.Length < count)
            Grow();
    }

    /// <summary>Adds a sphere for which there is room, without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddReserved(long size)
    {
        // Below 2^31 vertices the sum of the distances is below 2^62.
        unchecked
        {
            Reached += size;
            DistanceSum += Count * size;
            _sizes[Count++] = size;
        }
    }

    private void Grow()
    {
        if (_sizes.Length == Limits.ListLength)
            throw DistanceDistribution.TooManyDistances();
        Array.Resize(ref _sizes, Math.Min(2 * _sizes.Length, Limits.ListLength));
    }
}
