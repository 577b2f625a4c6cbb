namespace Referee.Foundation;

public static partial class Limits
{
    // Runs

    /// <summary>Threads of one audit.</summary>
    public const int Jobs = 1_024;

    /// <summary>Bytes of stack for a thread that evaluates, which is ample for the tallest expression.</summary>
    public const int StackBytes = 64 << 20;

    /// <summary>Shards of one audit.</summary>
    public const int Shards = 100_000;

    /// <summary>Bytes of a checkpoint or of a shard's result.</summary>
    public const int JournalBytes = 128 << 20;

    /// <summary>Variants of one claim, with those of its definitions.</summary>
    public const int Variants = 5_000;
}
