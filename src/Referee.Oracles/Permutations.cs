namespace Referee.Oracles;

/// <summary>Permutations as arrays of images.</summary>
internal static class Permutations
{
    public static int[] Identity(int degree) => [.. Enumerable.Range(0, degree)];

    public static bool IsPermutation(IReadOnlyList<int> images, int degree) =>
        images.Count == degree && IsOnto(images, degree);

    /// <summary>Whether the values are exactly 0 to size - 1, with repeats allowed.</summary>
    public static bool IsOnto(IReadOnlyList<int> images, int size)
    {
        var hit = new bool[size];
        foreach (var image in images)
        {
            if (image < 0 || image >= size)
                return false;
            hit[image] = true;
        }
        return !hit.Contains(false);
    }

    /// <summary>The permutation that takes each entry of one arrangement to the same entry of the other.</summary>
    public static int[] Carrying(ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        var images = new int[from.Length];
        for (var i = 0; i < from.Length; i++)
            images[from[i]] = to[i];
        return images;
    }
}
