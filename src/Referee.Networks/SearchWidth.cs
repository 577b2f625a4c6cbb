using System.Runtime.Intrinsics;

namespace Referee.Networks;

/// <summary>How many vertices a word-parallel search moves at once. Every width gives the same results.</summary>
internal enum SearchWidth
{
    /// <summary>Plain 64-bit words, the portable fallback.</summary>
    Word,
    Vector128,
    Vector256,
    Vector512,

    /// <summary>512 bits, with small sets kept in registers. Only this width cannot be emulated.</summary>
    Registers,
}

internal static class SearchWidths
{
    public static SearchWidth Widest =>
        RegisterBall.IsSupported ? SearchWidth.Registers
        : Vector512.IsHardwareAccelerated ? SearchWidth.Vector512
        : Vector256.IsHardwareAccelerated ? SearchWidth.Vector256
        : Vector128.IsHardwareAccelerated ? SearchWidth.Vector128
        : SearchWidth.Word;
}
