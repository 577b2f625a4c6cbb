namespace Referee.Documents.Graphs;

/// <summary>Writes McKay's graph6, sparse6 and digraph6, which pack six bits into each printable character.</summary>
internal sealed class SixBitWriter
{
    private const int Bias = 63;
    private const int LargestShortOrder = 62;
    private const int LargestMediumOrder = 258_047;

    private readonly TextWriter _writer;
    private long _pending;
    private int _count;

    private SixBitWriter(TextWriter writer, int order)
    {
        _writer = writer;
        var (mark, width) = order switch
        {
            <= LargestShortOrder => ("", 6),
            <= LargestMediumOrder => ("~", 18),
            _ => ("~~", 36),
        };
        writer.Write(mark);
        Put(order, width);
    }

    private int Room => (6 - _count) % 6;

    /// <summary>The upper triangle of the adjacency matrix, column by column.</summary>
    public static void Graph6(EdgeList graph, TextWriter writer)
    {
        var (bits, written) = (new SixBitWriter(writer, graph.Order), 0L);
        foreach (var (low, high) in graph.Edges)
        {
            bits.PutZeros(Pairs(high) + low - written);
            bits.Put(1, 1);
            written = Pairs(high) + low + 1;
        }
        bits.PutZeros(Pairs(graph.Order) - written);
        bits.PutZeros(bits.Room);
        writer.Write('\n');

        static long Pairs(long n) => n * (n - 1) / 2;
    }

    /// <summary>The whole adjacency matrix, row by row.</summary>
    public static void Digraph6(EdgeList graph, TextWriter writer)
    {
        writer.Write('&');
        var (bits, order, written) = (new SixBitWriter(writer, graph.Order), (long)graph.Order, 0L);
        foreach (var (from, to) in graph.Arcs)
        {
            bits.PutZeros(from * order + to - written);
            bits.Put(1, 1);
            written = from * order + to + 1;
        }
        bits.PutZeros(order * order - written);
        bits.PutZeros(bits.Room);
        writer.Write('\n');
    }

    /// <summary>Pairs of a bit, which moves on to the next vertex, and a number: an earlier neighbour, or a later vertex to jump to.</summary>
    public static void Sparse6(EdgeList graph, TextWriter writer)
    {
        writer.Write(':');
        var bits = new SixBitWriter(writer, graph.Order);
        var (width, current) = (32 - int.LeadingZeroCount(graph.Order - 1), 0);
        foreach (var (low, high) in graph.Edges)
        {
            bits.Put(high == current ? 0 : 1, 1);
            if (high > current + 1)
                bits.Put((long)high << 1, width + 1);
            bits.Put(low, width);
            current = high;
        }
        // Here a padding of ones alone would read as a loop at the last vertex.
        if (bits.Room > width && graph.Order == 1 << width && current == graph.Order - 2)
            bits.Put(0, 1);
        bits.Put((1 << bits.Room) - 1, bits.Room);
        writer.Write('\n');
    }

    private void PutZeros(long count)
    {
        for (; count > 0; count -= 48)
            Put(0, (int)Math.Min(count, 48));
    }

    private void Put(long value, int width)
    {
        _pending = (_pending << width) | value;
        for (_count += width; _count >= 6; _count -= 6)
            _writer.Write((char)(Bias + ((_pending >> (_count - 6)) & 63)));
        _pending &= 63;
    }
}
