namespace Referee.Audit.Domains;

/// <summary>
/// A domain's members by size, sieved a block of sizes at a time. The first blocks are kept, since every claim walks
/// through them; of the rest only the latest few are, so memory stays flat however far a sweep goes. A member is held
/// as a code, which orders those of one size by simplicity and gives the collector nothing to trace.
/// </summary>
/// <param name="sieve">Given a block's first size and length, its members' sizes and codes, in any order.</param>
/// <param name="decode">The member with a size and a code.</param>
internal sealed class SizeTable(Func<long, int, List<(long Size, long Code)>> sieve, Func<long, long, Value> decode)
{
    private const int BlockLength = 1 << 13;
    private const int KeptBlocks = 16;
    private const int RecentBlocks = 8;

    private readonly Block?[] _blocks = new Block?[KeptBlocks + RecentBlocks];

    public Cursor OfSize(long size)
    {
        var (block, place) = (BlockOf(size), size % BlockLength);
        return new(block.Starts[place], block.Starts[place + 1], block);
    }

    public IEnumerable<Value> UpTo(long size)
    {
        for (long first = 0; first <= size; first += BlockLength)
        {
            var block = BlockOf(first);
            for (var i = 0; i < block.Starts[Math.Min(BlockLength, size + 1 - first)]; i++)
                yield return block.Member(i);
        }
    }

    public long NextSize(long size)
    {
        for (size++; ; size += BlockLength - size % BlockLength)
            if (BlockOf(size) is var block && block.Starts[size % BlockLength] is var next && next < block.Sizes.Length)
                return block.First + block.Sizes[next];
    }

    private Block BlockOf(long size)
    {
        var index = size / BlockLength;
        // Threads may race to fill a slot; they compute the same block, and a reference is written whole.
        ref var slot = ref _blocks[index < KeptBlocks ? index : KeptBlocks + index % RecentBlocks];
        return slot is { } block && block.First == index * BlockLength ? block : slot = Sieve(index * BlockLength);
    }

    private Block Sieve(long first)
    {
        var members = sieve(first, BlockLength);
        var (starts, sizes, codes) = (new int[BlockLength + 1], new short[members.Count], new long[members.Count]);
        foreach (var (size, _) in members)
            starts[size - first]++;
        for (var place = 1; place < starts.Length; place++)
            starts[place] += starts[place - 1];
        foreach (var (size, code) in members)
        {
            var i = --starts[size - first];
            (sizes[i], codes[i]) = ((short)(size - first), code);
        }
        for (var place = 0; place < BlockLength; place++)
            if (starts[place + 1] - starts[place] > 1)
                codes.AsSpan(starts[place]..starts[place + 1]).Sort();
        return new(first, starts, sizes, codes, decode);
    }

    /// <param name="Starts">For each size, counted from the first, how many of the members are smaller.</param>
    /// <param name="Sizes">The size of each member, counted from the first.</param>
    internal sealed record Block(long First, int[] Starts, short[] Sizes, long[] Codes, Func<long, long, Value> Decode)
    {
        public Value Member(int place) => Decode(First + Sizes[place], Codes[place]);
    }
}
