namespace Referee.Audit.Domains;

/// <summary>
/// A domain's members by size, sieved a block of sizes at a time. The first blocks are kept, since every claim walks
/// through them; of the rest only the latest few are, so memory stays flat however far a sweep goes.
/// </summary>
/// <param name="sieve">Given a block's first size and length, its members with their sizes, in any order.</param>
internal sealed class SizeTable(Func<long, int, IEnumerable<(long Size, Value Member)>> sieve)
{
    private const int BlockLength = 1 << 12;
    private const int KeptBlocks = 32;
    private const int RecentBlocks = 8;

    private readonly Block?[] _blocks = new Block?[KeptBlocks + RecentBlocks];

    public Value[] OfSize(long size)
    {
        var index = size / BlockLength;
        // Threads may race to fill a slot; they compute the same block, and a reference is written whole.
        ref var slot = ref _blocks[index < KeptBlocks ? index : KeptBlocks + index % RecentBlocks];
        var block = slot;
        if (block?.Index != index)
            slot = block = Sieve(index);
        return block.Members[size % BlockLength] ?? [];
    }

    public IEnumerable<Value> UpTo(long size)
    {
        for (long each = 0; each <= size; each++)
            foreach (var member in OfSize(each))
                yield return member;
    }

    public long NextSize(long size)
    {
        while (OfSize(++size).Length == 0) { }
        return size;
    }

    private Block Sieve(long index)
    {
        var members = new Value[]?[BlockLength];
        foreach (var group in sieve(index * BlockLength, BlockLength).GroupBy(pair => pair.Size, pair => pair.Member))
            members[group.Key % BlockLength] = [.. group.Order(Simplicity.Order)];
        return new(index, members);
    }

    private sealed record Block(long Index, Value[]?[] Members);
}

/// <summary>An endless domain that is enumerated from a <see cref="SizeTable"/>.</summary>
internal abstract class SievedDomain(SizeTable table) : Domain
{
    public override IEnumerable<Value> OfSize(Value size) => table.OfSize(Countable(size));

    public override IEnumerable<Value> UpTo(Value size) => table.UpTo(Countable(size));

    // Past the reach of any sieve, every size is said to be possible.
    public override Value? NextSize(Value size) =>
        size.Exceeds(int.MaxValue) ? size.Plus(1) : table.NextSize(size.Small);
}
