using System.Runtime.CompilerServices;

namespace Referee.Language.Graphs;

/// <summary>Who gives a second opinion on an answer of the fast path.</summary>
internal enum Judge
{
    Nobody,
    Definition,
    Oracle,
}

/// <summary>Chooses the judge: one is appointed for every small graph, and larger graphs are sampled by their lot.</summary>
internal static class Judges
{
    // The oracle searches over a hundred times slower, and must build a whole graph to answer one local question.
    // At these rates it adds about 3% to the time of the fast path.
    private const ulong SearchesPerSample = 16384;
    private const ulong LocalQuestionsPerSampledVertex = 64;
    private const ulong LocalQuestionsPerDefinitionSample = 512;

    public static Judge Appoint(Reach reach, long order) =>
        reach == Reach.Numbering || reach == Reach.Local && order > Limits.StoredOrder
            ? Judge.Definition
            : Judge.Oracle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Judge Sample(Reach reach, ulong lot, long order)
    {
        if (
            reach != Reach.Numbering
            && order <= Limits.SpotCheckedOrder
            && IsOneIn(reach == Reach.Search ? SearchesPerSample : LocalQuestionsPerSampledVertex * (ulong)order)
        )
            return Judge.Oracle;
        return reach <= Reach.Local && IsOneIn(LocalQuestionsPerDefinitionSample) ? Judge.Definition : Judge.Nobody;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        bool IsOneIn(ulong count) => Math.BigMul(lot, count, out _) == 0;
    }
}
