using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The search of <see cref="BitsetBall"/> for a ball that fits two 512-bit registers. Each of the 16 lanes holds 56
/// places in its lower seven bytes. Any 56 consecutive places lie within eight bytes, so a register of a rotation is
/// one permutation of bytes and one shift.
/// </summary>
internal sealed class RegisterBall
{
    /// <summary>The last lane is left for the places past the order.</summary>
    public const int MaxOrder = (Lanes - 1) * LaneBits;
    public const int MaxJumps = 16;

    private const int Lanes = 16;
    private const int LaneBits = 56;

    private readonly ArraySegment<ulong> _rotations = AlignedWords.Allocate(
        2 * MaxJumps * Unsafe.SizeOf<Rotation>() / sizeof(ulong)
    );
    private readonly int[] _ballSizes = new int[BitsetBall.MaxLevels];

    // Where in the registers each byte of the set lies.
    private readonly Pair _layout;

    // These depend on the order alone, which a sweep seldom changes.
    private int _order;
    private Pair _firstVertices;
    private Pair _origin;
    private Pair _belowOrder;

    public RegisterBall()
    {
        Span<byte> layout = stackalloc byte[8 * Lanes];
        for (var i = 0; i < layout.Length; i++)
            layout[i] = (byte)(i + i / 7);
        _layout = new(Vector512.Create<byte>(layout).AsUInt64(), Vector512.Create<byte>(layout[64..]).AsUInt64());
    }

    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512Vbmi.IsSupported;

    /// <inheritdoc cref="BitsetBall.TryGrow"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGrow(int order, ReadOnlySpan<int> jumps, SphereSizes spheres, WorkBudget? budget)
    {
        if (order != _order)
            Prepare(order);
        var rotations = MemoryMarshal.Cast<ulong, Rotation>(_rotations.AsSpan())[..(2 * jumps.Length)];
        Plan(jumps, rotations);
        var ballSizes = _ballSizes.AsSpan(0, Grow(rotations));
        budget?.Spend(ballSizes.Length * BitsetBall.LevelCost(order, jumps.Length));
        foreach (var size in ballSizes)
        {
            if (size == spheres.Reached)
                return true;
            spheres.Add(size - spheres.Reached);
        }
        return spheres.Reached == order;
    }

    // Returns the number of levels. It makes no call, which would force the ball out of its registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Grow(ReadOnlySpan<Rotation> rotations)
    {
        var (low, high) = (_origin.Low, _origin.High);
        var (lowMask, highMask) = (_belowOrder.Low, _belowOrder.High);
        var (sizes, order, level) = (_ballSizes, _order, 0);
        for (int size = 1, previous = 0; size < order && size > previous && level < sizes.Length; level++)
        {
            var (oldLow, oldHigh) = (low, high);
            foreach (ref readonly var rotation in rotations)
            {
                low |= Avx512F.ShiftRightLogicalVariable(Pick(oldLow, oldHigh, rotation.LowBytes), rotation.LowShifts);
                high |= Avx512F.ShiftRightLogicalVariable(
                    Pick(oldLow, oldHigh, rotation.HighBytes),
                    rotation.HighShifts
                );
            }
            var counts = CountByByte(low & lowMask) + CountByByte(high & highMask);
            previous = size;
            sizes[level] = size = unchecked(
                (int)Vector512.Sum(Avx512BW.SumAbsoluteDifferences(counts, Vector512<byte>.Zero).AsInt64())
            );
        }
        return level;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Pick(Vector512<ulong> low, Vector512<ulong> high, Vector512<byte> bytes) =>
        Avx512Vbmi.PermuteVar64x8x2(low.AsByte(), bytes, high.AsByte()).AsUInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> CountByByte(Vector512<ulong> set)
    {
        // The number of bits in 0 to 7 and in 8 to 15, a byte each.
        const long Low = 0x0302_0201_0201_0100,
            High = 0x0403_0302_0302_0201;
        var ofNibble = Vector512.Create(Low, High, Low, High, Low, High, Low, High).AsByte();
        var nibble = Vector512.Create((byte)15);
        return Avx512BW.Shuffle(ofNibble, set.AsByte() & nibble)
            + Avx512BW.Shuffle(ofNibble, (set >> 4).AsByte() & nibble);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Plan(ReadOnlySpan<int> jumps, Span<Rotation> rotations)
    {
        var (low, high, layout) = (_firstVertices.Low, _firstVertices.High, _layout);
        var order = Vector512.Create((ulong)_order);
        for (var i = 0; i < rotations.Length; i++)
        {
            var jump = Vector512.Create((ulong)jumps[i >> 1]);
            var step = (i & 1) == 0 ? jump : order - jump;
            ref var rotation = ref rotations[i];
            Locate(low + step, order, layout, out rotation.LowBytes, out rotation.LowShifts);
            Locate(high + step, order, layout, out rotation.HighBytes, out rotation.HighShifts);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Locate(
        Vector512<ulong> sums,
        Vector512<ulong> order,
        Pair layout,
        out Vector512<byte> bytes,
        out Vector512<ulong> shifts
    )
    {
        var places = Vector512.Min(sums, sums - order);
        var firstOfLane = Vector512<byte>.Indices & Vector512.Create((byte)8);
        var withinLane = Vector512<byte>.Indices & Vector512.Create((byte)7);
        var wanted = Avx512BW.Shuffle((places >> 3).AsByte(), firstOfLane) + withinLane;
        bytes = Pick(layout.Low, layout.High, wanted).AsByte();
        shifts = places & Vector512.Create(7UL);
    }

    private void Prepare(int order)
    {
        Span<ulong> lanes = stackalloc ulong[Lanes];
        for (var place = 0; place < Lanes * LaneBits; place += order)
            lanes[place / LaneBits] |= 1UL << place % LaneBits;
        _origin = Pair.Of(lanes);
        for (var lane = 0; lane < Lanes; lane++)
            lanes[lane] = (ulong)(lane * LaneBits % order);
        _firstVertices = Pair.Of(lanes);
        for (var lane = 0; lane < Lanes; lane++)
            lanes[lane] = (1UL << Math.Clamp(order - lane * LaneBits, 0, LaneBits)) - 1;
        (_belowOrder, _order) = (Pair.Of(lanes), order);
    }

    private readonly record struct Pair(Vector512<ulong> Low, Vector512<ulong> High)
    {
        public static Pair Of(ReadOnlySpan<ulong> lanes) =>
            new(Vector512.Create(lanes), Vector512.Create(lanes[(Lanes / 2)..]));
    }

    /// <summary>The eight bytes that hold the places of each lane after a step, and their first bit.</summary>
    private struct Rotation
    {
        public Vector512<byte> LowBytes;
        public Vector512<ulong> LowShifts;
        public Vector512<byte> HighBytes;
        public Vector512<ulong> HighShifts;
    }
}
