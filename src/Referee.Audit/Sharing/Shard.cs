namespace Referee.Audit.Sharing;

/// <summary>One of several runs that divide an audit's work between them. The first has the index 1.</summary>
public readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(1, 1);

    /// <summary>Tasks are dealt out in turn, from a place that differs by claim so that small claims spread too.</summary>
    internal bool Owns(ulong claimSeed, long task) =>
        (long)(claimSeed % (ulong)Count + (ulong)task) % Count == Index - 1;

    public override string ToString() => $"{Index}/{Count}";
}
