using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>What the cross-check remembers across cases and threads, so as not to repeat the oracle's work.</summary>
internal static class CheckMemory
{
    // Each slot is written whole and a newer entry replaces an older, so these need no lock and never grow.
    private static readonly ulong[] Agreements = new ulong[1 << 16];
    private static readonly Remembered?[] SmallGraphs = new Remembered?[1 << 11];
    private static readonly Remembered?[] LargeGraphs = new Remembered?[2];

    /// <summary>A hash of a question about a graph, with its arguments and its answer.</summary>
    public static ulong KeyOf(CayleyGraph graph, Question question, Value first, Value second, Value answer) =>
        Hash(Hash(Hash(Hash(graph.Fingerprint, question.Key), first), second), answer);

    public static bool WasAgreed(ulong key) => Agreements[key % (ulong)Agreements.Length] == key;

    public static void NoteAgreed(ulong key) => Agreements[key % (ulong)Agreements.Length] = key;

    /// <summary>The oracle's graph, built from the definition unless it was built lately.</summary>
    public static OracleGraph Recall(CayleyGraph graph, Evaluation aside)
    {
        var order = graph.Definition.Size;
        if (order > Limits.SpotCheckedOrder)
            return graph.Definition.Stored(aside);
        var recent = order <= Limits.AlwaysCheckedOrder ? SmallGraphs : LargeGraphs;
        ref var slot = ref recent[graph.Fingerprint % (ulong)recent.Length];
        return slot is { } known && known.Fingerprint == graph.Fingerprint
            ? known.Graph
            : (slot = new(graph.Fingerprint, graph.Definition.Stored(aside))).Graph;
    }

    private static ulong Hash(ulong hash, Value value) =>
        value.Payload switch
        {
            _ when value.IsSmall || value.IsTruth => SeededRandom.Mix(unchecked(hash * 3 + (ulong)value.Small + 1)),
            Value[] items => items.Aggregate(Hash(hash, items.Length), Hash),
            CayleyGraph graph => SeededRandom.Mix(unchecked(hash * 3 + graph.Fingerprint)),
            _ => value.ToString().Aggregate(hash, (sum, character) => Hash(sum, character)),
        };

    private sealed record Remembered(ulong Fingerprint, OracleGraph Graph);
}
