namespace Referee.Networks;

/// <summary>How many vertices a word-parallel search moves at once. Every width gives the same results.</summary>
internal enum SearchWidth
{
    /// <summary>Plain 64-bit words, the portable fallback.</summary>
    Word,

    /// <summary>The runtime's <see cref="Vector{T}"/>, of 128 to 512 bits.</summary>
    Vector,

    /// <summary>The same, with small sets kept in 512-bit registers. Only this width cannot be emulated.</summary>
    Registers,
}

internal static class SearchWidths
{
    public static SearchWidth Widest =>
        RegisterBall.IsSupported ? SearchWidth.Registers
        : Vector.IsHardwareAccelerated ? SearchWidth.Vector
        : SearchWidth.Word;
}
