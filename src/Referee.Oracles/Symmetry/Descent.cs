namespace Referee.Oracles.Symmetry;

/// <summary>One way from a partition down to a discrete one, which every isomorphism must be able to mirror.</summary>
internal sealed record Descent(OracleGraph Graph, IReadOnlyList<Descent.Step> Steps, int[] Leaf)
{
    /// <summary>Descends, by the given vertex first if there is one, and leaves the partition discrete.</summary>
    public static Descent From(Partition partition, int? first = null)
    {
        var steps = new List<Step>();
        if (first is { } vertex)
            Take(vertex);
        while (!partition.IsDiscrete)
            Take(partition.Members(partition.SmallestOpenCell())[0]);
        return new(partition.Graph, steps, partition.Arrangement.ToArray());

        void Take(int chosen) =>
            steps.Add(new(chosen, partition.CellOf(chosen), partition.CellCount, partition.Individualise(chosen)));
    }

    /// <summary>A vertex singled out, its cell and the number of cells beforehand, and the trace that followed.</summary>
    internal readonly record struct Step(int Vertex, int Cell, int CellCount, ulong Trace);
}
