using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The search of <see cref="BitsetBall"/> for a ball of which half fits a 512-bit register. Each of the 8 lanes holds 56
/// places in its lower seven bytes, and the next place in the bit above them. A ball has -v with v, so the mirror
/// image of the register gives the places below 0, and the two together a table of the places from -448 to 447. Any 57
/// consecutive places lie within eight bytes, so a rotation is one permutation of that table's bytes and one shift.
/// </summary>
internal sealed class RegisterBall
{
    /// <summary>The last lane of the table is left for the places past the order.</summary>
    public const int MaxOrder = 2 * Places - LaneBits;
    public const int MaxJumps = 16;

    private const int Lanes = 8;
    private const int LaneBits = 56;
    private const int Places = Lanes * LaneBits;

    // The matrix over GF(2) that reverses the bits of a byte.
    private const ulong Reversal = 0x8040_2010_0804_0201;

    private readonly ArraySegment<ulong> _rotations = AlignedWords.Allocate(
        MaxJumps * Unsafe.SizeOf<RotationPair>() / sizeof(ulong)
    );

    // Where in the mirror image and the ball each byte of the table lies.
    private readonly Vector512<byte> _lowLayout;
    private readonly Vector512<byte> _highLayout;

    // These depend on the order alone, which a sweep seldom changes.
    private int _order;
    private Vector512<ulong> _laneStarts;
    private Vector512<ulong> _origin;
    private Vector512<ulong> _firstHalf;
    private Vector512<ulong> _involution;

    public RegisterBall()
    {
        const int Bytes = Places / 8;
        Span<byte> layout = stackalloc byte[2 * Vector512<byte>.Count];
        for (var i = 0; i < Bytes; i++)
        {
            layout[Bytes - 1 - i] = (byte)(i + i / 7);
            layout[Bytes + i] = (byte)(Vector512<byte>.Count + i + i / 7);
        }
        _lowLayout = Vector512.Create<byte>(layout);
        _highLayout = Vector512.Create<byte>(layout[Vector512<byte>.Count..]);
    }

    public static bool IsSupported =>
        Vector512.IsHardwareAccelerated && Avx512Vbmi.IsSupported && Gfni.V512.IsSupported;

    /// <inheritdoc cref="BitsetBall.TryGrow"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGrow(int order, ReadOnlySpan<int> jumps, SphereSizes spheres, WorkBudget? budget)
    {
        if (order != _order)
            Prepare(order);
        var rotations = MemoryMarshal.Cast<ulong, RotationPair>(_rotations.AsSpan())[..jumps.Length];
        Plan(jumps, rotations);
        var hasStalled = Grow(rotations, spheres);
        var levels = hasStalled ? spheres.Count : spheres.Count - 1;
        budget?.Spend(levels * BitsetBall.LevelCost(order, jumps.Length));
        return hasStalled || spheres.Reached == order;
    }

    // Returns whether a level found nothing new. The loop makes no call, which would force the ball out of its register,
    // and it ends by a look at the ball, which is known long before its count is.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Grow(ReadOnlySpan<RotationPair> rotations, SphereSizes spheres)
    {
        spheres.Reserve(1 + BitsetBall.MaxLevels);
        var (ball, firstHalf, involution) = (_origin, _firstHalf, _involution);
        var found = Vector512<ulong>.Zero;
        for (var level = 0; level < BitsetBall.MaxLevels && found != firstHalf; level++)
        {
            var old = ball.AsByte();
            var mirror = Gfni.V512.GaloisFieldAffineTransform(
                (ball >> 1).AsByte(),
                Vector512.Create(Reversal).AsByte(),
                0
            );
            foreach (ref readonly var jump in rotations)
                ball |= Rotated(mirror, old, jump.Forward) | Rotated(mirror, old, jump.Backward);
            var sphere = Vector512.AndNot(ball & firstHalf, found);
            if (sphere == Vector512<ulong>.Zero)
                return true;
            found |= sphere;
            // Each vertex of the first half stands for its inverse too, unless it is its own.
            var once = CountByByte(sphere);
            var counts = once + once - Vector512.Min((sphere & involution).AsByte(), Vector512<byte>.One);
            spheres.AddReserved(Vector512.Sum(Avx512BW.SumAbsoluteDifferences(counts, Vector512<byte>.Zero).AsInt64()));
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Rotated(Vector512<byte> mirror, Vector512<byte> ball, in Rotation rotation) =>
        Avx512F.ShiftRightLogicalVariable(
            Avx512Vbmi.PermuteVar64x8x2(mirror, rotation.Bytes, ball).AsUInt64(),
            rotation.Shifts
        );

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
    private void Plan(ReadOnlySpan<int> jumps, Span<RotationPair> rotations)
    {
        var order = Vector512.Create((ulong)_order);
        for (var i = 0; i < rotations.Length; i++)
        {
            var jump = Vector512.Create((ulong)jumps[i]);
            Locate(_laneStarts + jump, order, out rotations[i].Forward);
            Locate(_laneStarts + order - jump, order, out rotations[i].Backward);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Locate(Vector512<ulong> sums, Vector512<ulong> order, out Rotation rotation)
    {
        var bits = Vector512.Min(sums, sums - order);
        var firstOfLane = Vector512<byte>.Indices & Vector512.Create((byte)8);
        var withinLane = Vector512<byte>.Indices & Vector512.Create((byte)7);
        var wanted = Avx512BW.Shuffle((bits >> 3).AsByte(), firstOfLane) + withinLane;
        rotation.Bytes = Avx512Vbmi.PermuteVar64x8x2(_lowLayout, wanted, _highLayout);
        rotation.Shifts = bits & Vector512.Create(7UL);
    }

    private void Prepare(int order)
    {
        Span<ulong> lanes = stackalloc ulong[Lanes];
        for (var lane = 0; lane < Lanes; lane++)
        for (var bit = (order - lane * LaneBits % order) % order; bit <= LaneBits; bit += order)
            lanes[lane] |= 1UL << bit;
        _origin = Vector512.Create<ulong>(lanes);
        // The first bit of the table whose vertex is that of the lane's first place.
        for (var lane = 0; lane < Lanes; lane++)
            lanes[lane] = (ulong)((Places + lane * LaneBits) % order);
        _laneStarts = Vector512.Create<ulong>(lanes);
        _firstHalf = PlacesBelow(order / 2 + 1) & ~PlacesBelow(1);
        _involution = _firstHalf & ~PlacesBelow((order + 1) / 2);
        _order = order;
    }

    private static Vector512<ulong> PlacesBelow(int end)
    {
        Span<ulong> lanes = stackalloc ulong[Lanes];
        for (var lane = 0; lane < Lanes; lane++)
            lanes[lane] = (1UL << Math.Clamp(end - lane * LaneBits, 0, LaneBits)) - 1;
        return Vector512.Create<ulong>(lanes);
    }

    /// <summary>The eight bytes that hold the places of each lane after a step, and their first bit.</summary>
    private struct Rotation
    {
        public Vector512<byte> Bytes;
        public Vector512<ulong> Shifts;
    }

    /// <summary>Those of a jump and of its inverse.</summary>
    private struct RotationPair
    {
        public Rotation Forward;
        public Rotation Backward;
    }
}
