namespace Referee.Language.Graphs;

/// <summary>How many vertices a search found at each distance, in a buffer that serves one graph after another.</summary>
internal sealed class SphereCounts
{
    private long[] _sizes = [];
    private int _count;

    /// <summary>Empty until a search is recorded.</summary>
    public ReadOnlySpan<long> Sizes => _sizes.AsSpan(0, _count);

    public long Reached { get; private set; }

    /// <summary>The sum of the distances, which is below 2^62 while there are fewer than 2^31 vertices.</summary>
    public long DistanceSum { get; private set; }

    public void Record(ReadOnlySpan<long> sizes)
    {
        if (_sizes.Length < sizes.Length)
            _sizes = new long[Math.Max(sizes.Length, 2 * _sizes.Length)];
        var (copy, reached, sum) = (_sizes, 0L, 0L);
        for (var t = 0; t < sizes.Length; t++)
        {
            reached += copy[t] = sizes[t];
            sum += t * sizes[t];
        }
        (_count, Reached, DistanceSum) = (sizes.Length, reached, sum);
    }

    public void Forget() => _count = 0;
}
