using System.Runtime.CompilerServices;
using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>
/// Puts a question that the fast path has answered to the oracle's copy of the graph, and stops the run if they differ.
/// It does so for every small graph, for large ones chosen by their hash, and for every graph of a counterexample.
/// It charges nothing to the case and fills none of its caches, so what it remembers cannot change a verdict.
/// </summary>
internal static class CrossCheck
{
    public const int SmallOrder = 40;
    public const int SampledOrder = 1 << 17;

    // The oracle searches over a hundred times slower, and must build a whole graph to answer one local question.
    // At these rates it adds about 3% to the time of the fast path.
    private const ulong SearchesPerSample = 16384;
    private const ulong LocalQuestionsPerSampledVertex = 64;
    private const ulong LocalQuestionsPerDefinitionSample = 512;
    private const int AnswersPerSampledGraph = 32;
    private const long SampleWork = 30_000_000;

    // Up to these orders the oracle searches from every vertex; beyond them it too relies on vertex-transitivity.
    private const int AllSourcesOrder = 20;
    private const int ConfirmedAllSourcesOrder = 1_000;

    // Each slot is written whole and a newer entry replaces an older, so these need no lock and never grow.
    private static readonly ulong[] Agreements = new ulong[1 << 16];
    private static readonly Remembered?[] SmallGraphs = new Remembered?[1 << 11];
    private static readonly Remembered?[] LargeGraphs = new Remembered?[2];

    private enum Judge
    {
        Nobody,
        Definition,
        Oracle,
    }

    /// <summary>The graph's answer, checked.</summary>
    public static Value Ask(
        Evaluation evaluation,
        Question question,
        GraphValue graph,
        Value first = default,
        Value second = default
    ) => Checked(evaluation, question, graph, first, second, question.Measure(evaluation, graph, first, second));

    /// <summary>An answer that was found by other means, checked.</summary>
    /// <exception cref="InternalErrorException">The oracle disagrees.</exception>
    /// <exception cref="BudgetExceededException">The answer must be confirmed, and is out of the oracle's reach.</exception>
    public static Value Checked(
        Evaluation evaluation,
        Question question,
        GraphValue graph,
        Value first,
        Value second,
        Value fast
    )
    {
        var other = first.Payload as GraphValue;
        if ((graph as CayleyGraph ?? other as CayleyGraph) is not { } subject)
            return fast;
        var order = Math.Max(Size(graph), other is null ? 0 : Size(other));
        var sampled = !evaluation.Confirming && order > SmallOrder;
        var judge = sampled ? Sample(question.Reach, subject.Lot, order) : Appoint(question.Reach, order);
        if (judge == Judge.Nobody || sampled && subject.SampledAnswers >= AnswersPerSampledGraph)
            return fast;
        subject.SampledAnswers += sampled ? 1 : 0;

        var memorable = !evaluation.Confirming && graph is CayleyGraph && other is null or CayleyGraph;
        var key = memorable ? Hash(Hash(Hash(Hash(subject.Fingerprint, question.Key), first), second), fast) : 0;
        ref var agreement = ref Agreements[key % (ulong)Agreements.Length];
        if (memorable && agreement == key)
            return fast;
        try
        {
            Compare(evaluation, question, judge, graph, first, second, fast);
            agreement = key;
        }
        catch (BudgetExceededException) when (!evaluation.Confirming)
        {
            // A spot check that is too hard for the oracle is dropped; a counterexample may not be.
        }
        return fast;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Size(GraphValue graph) => graph.Order is { IsSmall: true } order ? order.Small : long.MaxValue;

    private static Judge Appoint(Reach reach, long order) =>
        reach == Reach.Numbering || reach == Reach.Local && order > Limits.StoredOrder
            ? Judge.Definition
            : Judge.Oracle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Judge Sample(Reach reach, ulong lot, long order)
    {
        if (
            reach != Reach.Numbering
            && order <= SampledOrder
            && IsOneIn(reach == Reach.Search ? SearchesPerSample : LocalQuestionsPerSampledVertex * (ulong)order)
        )
            return Judge.Oracle;
        return reach <= Reach.Local && IsOneIn(LocalQuestionsPerDefinitionSample) ? Judge.Definition : Judge.Nobody;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        bool IsOneIn(ulong count) => Math.BigMul(lot, count, out _) == 0;
    }

    private static void Compare(
        Evaluation evaluation,
        Question question,
        Judge judge,
        GraphValue graph,
        Value first,
        Value second,
        Value fast
    )
    {
        var work = evaluation.Confirming ? Calculator.DefaultBudget : SampleWork;
        var aside = new Evaluation(0, new WorkBudget(work, evaluation.Budget.Cancellation));
        var argument = first.Payload is GraphValue other ? Value.Wrap(Copy(other)) : first;
        string slow;
        try
        {
            var answer = question.Measure(aside, Copy(graph), argument, second);
            if (ValueOrder.AreEqual(answer, fast))
                return;
            slow = Shortened(answer);
        }
        catch (UndefinedException none)
        {
            slow = $"no answer ({none.Message})";
        }
        var arguments = new[] { first, second }.Take(question.Arguments).Select(value => $", {Shortened(value)}");
        throw new InternalErrorException(
            $"{question.Name}({(graph as CayleyGraph)?.Definition ?? graph}{string.Concat(arguments)}): the fast path "
                + $"gives {Shortened(fast)}, but the {(judge == Judge.Oracle ? "oracle" : "definition")} gives {slow}"
        );

        GraphValue Copy(GraphValue original) =>
            original is not CayleyGraph cayley ? original
            : judge == Judge.Definition ? cayley.Definition
            : cayley.Twin ??= new(
                Recall(cayley, aside),
                cayley.Definition.ToString!,
                Size(cayley) > (evaluation.Confirming ? ConfirmedAllSourcesOrder : AllSourcesOrder)
            );
    }

    private static OracleGraph Recall(CayleyGraph graph, Evaluation aside)
    {
        var order = Size(graph.Definition);
        if (order > SampledOrder)
            return graph.Definition.Stored(aside);
        var recent = order <= SmallOrder ? SmallGraphs : LargeGraphs;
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

    private static string Shortened(Value value) =>
        value.ToString() is var text && text.Length > 400 ? $"{text[..400]}..." : text;

    private sealed record Remembered(ulong Fingerprint, OracleGraph Graph);
}
