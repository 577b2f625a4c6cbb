namespace Referee.Foundation;

public static partial class Limits
{
    // Values

    /// <summary>Bits of a computed number.</summary>
    public const int NumberBits = 1 << 20;

    /// <summary>Items of a list.</summary>
    public const int ListLength = 10_000_000;

    /// <summary>Bits in a computed list of divisors, roots or units: its length times the bits of its bound.</summary>
    public const long ListBits = 1L << 31;

    /// <summary>The heights, added up, of functions that are called inside one another.</summary>
    public const int CallHeight = 2_000;

    /// <summary>Steps of one scan that checks a computed list for completeness. Past it, only the listed items are checked.</summary>
    public const long RecheckSteps = 5_000_000;
}
