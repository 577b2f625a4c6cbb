using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Word-parallel search of a circulant: the next ball is the union of this one and its rotation by each step. Bit p
/// stands for vertex p modulo the order, and the set runs on for a vector past the order, so that a vector of any
/// rotation is one shifted load, wherever it wraps.
/// </summary>
internal sealed class BitsetBall(SearchWidth width)
{
    /// <summary>A level costs the same however few vertices are new, so a frontier wins past about this many.</summary>
    public const int MaxLevels = 128;

    private const int ArcsPerUnit = 1_000;

    private ArraySegment<ulong> _ball;
    private ArraySegment<ulong> _next;

    private interface ILanes
    {
        static abstract int Words { get; }

        /// <summary>Adds to the target the bits that start so many places, 0 to 63, into the source.</summary>
        static abstract void Merge(ref ulong target, ref ulong source, int shift);
    }

    /// <summary>The charge for one level, at any width.</summary>
    public static long LevelCost(int order, int jumps) => 1 + (long)order * jumps / ArcsPerUnit;

    /// <summary>Adds the spheres after the first; false if it gives up after <see cref="MaxLevels"/> of them.</summary>
    public bool TryGrow(int order, ReadOnlySpan<int> jumps, SphereSizes spheres, WorkBudget? budget) =>
        width == SearchWidth.Word
            ? TryGrow<WordLanes>(order, jumps, spheres, budget)
            : TryGrow<VectorLanes>(order, jumps, spheres, budget);

    private bool TryGrow<TLanes>(int order, ReadOnlySpan<int> jumps, SphereSizes spheres, WorkBudget? budget)
        where TLanes : struct, ILanes
    {
        var words = (order / (64 * TLanes.Words) + 2) * TLanes.Words;
        if (_ball.Count < words)
            (_ball, _next) = (AlignedWords.Allocate(words + words / 8), AlignedWords.Allocate(words + words / 8));
        var ball = _ball.AsSpan(0, words);
        var next = _next.AsSpan(0, words);
        ball.Clear();
        for (var place = 0; place < 64 * words; place += order)
            ball[place >> 6] |= 1UL << place;

        while (spheres.Reached < order)
        {
            if (spheres.Count > MaxLevels)
                return false;
            budget?.Spend(LevelCost(order, jumps.Length));
            ball.CopyTo(next);
            foreach (var jump in jumps)
            {
                budget?.Cancellation.ThrowIfCancellationRequested();
                MergeRotation<TLanes>(next, ball, order, jump);
                MergeRotation<TLanes>(next, ball, order, order - jump);
            }
            var found = CountVertices(next, order) - spheres.Reached;
            if (found == 0)
                break;
            spheres.Add(found);
            var older = ball;
            ball = next;
            next = older;
        }
        return true;
    }

    // Each load starts below the order and takes a vector and a word, which the two spare vectors of the set cover.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MergeRotation<TLanes>(Span<ulong> next, ReadOnlySpan<ulong> ball, int order, int from)
        where TLanes : struct, ILanes
    {
        unchecked
        {
            ref var target = ref MemoryMarshal.GetReference(next);
            var bits = 64 * TLanes.Words;
            for (
                var left = next.Length / TLanes.Words;
                left > 0;
                from = from - order < order ? from - order : from % order
            )
            {
                var run = Math.Min(left, (order - from + bits - 1) / bits);
                ref var source = ref Unsafe.Add(ref MemoryMarshal.GetReference(ball), from >> 6);
                var shift = from & 63;
                for (nint word = 0; word < run * TLanes.Words; word += TLanes.Words)
                    TLanes.Merge(ref Unsafe.Add(ref target, word), ref Unsafe.Add(ref source, word), shift);
                target = ref Unsafe.Add(ref target, run * TLanes.Words);
                (left, from) = (left - run, from + run * bits);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountVertices(ReadOnlySpan<ulong> set, int order)
    {
        var count = BitOperations.PopCount(set[order >> 6] & ~(ulong.MaxValue << order));
        foreach (var word in set[..(order >> 6)])
            count = unchecked(count + BitOperations.PopCount(word));
        return count;
    }

    // The upper word moves in two shifts, since one shift by 64 would move nothing.
    private readonly struct WordLanes : ILanes
    {
        public static int Words => 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Merge(ref ulong target, ref ulong source, int shift) =>
            target |= source >> shift | Unsafe.Add(ref source, 1) << 1 << ~shift;
    }

    private readonly struct VectorLanes : ILanes
    {
        public static int Words => Vector<ulong>.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Merge(ref ulong target, ref ulong source, int shift)
        {
            var moved = Vector.LoadUnsafe(ref source) >> shift | Vector.LoadUnsafe(ref source, 1) << 1 << ~shift;
            (Vector.LoadUnsafe(ref target) | moved).StoreUnsafe(ref target);
        }
    }
}
