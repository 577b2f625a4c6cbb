namespace Referee.Language.Graphs;

/// <summary>A graph's copy of what its search found, in a buffer that outlasts the graph if its object is reused.</summary>
internal sealed class SphereCounts
{
    private long[] _sizes = [];

    /// <summary>The number of spheres: zero until a search is recorded.</summary>
    public int Count { get; private set; }

    public ReadOnlySpan<long> Sizes => _sizes.AsSpan(0, Count);

    public long Reached { get; private set; }

    public long DistanceSum { get; private set; }

    public void Record(ReadOnlySpan<long> sizes, long reached, long distanceSum)
    {
        if (_sizes.Length < sizes.Length)
            _sizes = new long[Math.Max(sizes.Length, 2 * _sizes.Length)];
        sizes.CopyTo(_sizes);
        (Count, Reached, DistanceSum) = (sizes.Length, reached, distanceSum);
    }

    public void Forget() => Count = 0;
}
