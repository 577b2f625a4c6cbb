using Referee.Language.Evaluating;

namespace Referee.Language.Graphs;

/// <summary>
/// Puts a question that the fast path has answered to the oracle's copy of the graph, and stops the run if they differ.
/// It does so for every small graph, for large ones chosen by their hash, and for every graph of a counterexample.
/// Its price depends on the question alone, and it fills none of the case's caches, so what it remembers cannot change a
/// verdict.
/// </summary>
internal static class CrossCheck
{
    private const int WorkPerAnswer = 10;
    private const int WorkPerCopiedVertex = 12;
    private const int WorkPerCopiedArc = 4;
    private const int WorkPerShortcutVertex = 30;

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
        var order = Math.Max(graph.Size, other?.Size ?? 0);
        var sampled = !evaluation.Confirming && order > Limits.AlwaysCheckedOrder;
        var judge = sampled ? Judges.Sample(question.Reach, subject.Lot, order) : Judges.Appoint(question.Reach, order);
        if (judge == Judge.Nobody || sampled && subject.Findings.CheckedAnswers >= Limits.SpotCheckedAnswers)
            return fast;
        if (order <= Limits.AlwaysCheckedOrder)
            evaluation.ChargeCrossCheck(Price(question, subject));
        subject.Findings.CheckedAnswers++;

        // Hashing a long number can cost more than the check would.
        var isShort = !first.IsWide && !second.IsWide && !fast.IsWide;
        var memorable = isShort && !evaluation.Confirming && graph is CayleyGraph && other is null or CayleyGraph;
        var key = memorable ? CheckMemory.KeyOf(subject, question, first, second, fast) : 0;
        if (memorable && CheckMemory.WasAgreed(key))
            return fast;
        try
        {
            Compare(evaluation, question, judge, graph, first, second, fast);
            if (memorable)
                CheckMemory.NoteAgreed(key);
        }
        catch (BudgetExceededException) when (!evaluation.Confirming)
        {
            // A spot check that is too hard for the oracle is dropped; a counterexample may not be.
        }
        return fast;
    }

    // The lot keeps the checks of large graphs to a small share of their work. A small graph is always checked, at many
    // times the cost of the fast path, and a claim can have millions of them.
    private static long Price(Question question, CayleyGraph graph)
    {
        var copy =
            graph.Findings.CheckedAnswers == 0 ? WorkPerCopiedVertex + WorkPerCopiedArc * graph.Network.Degree : 0;
        var search = question.Reach == Reach.Shortcut ? WorkPerShortcutVertex : 0;
        return WorkPerAnswer + graph.Size * (copy + search);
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
        var work = evaluation.Confirming ? Calculator.DefaultBudget : Limits.SpotCheckWork;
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
            : cayley.Findings.Twin ??= new(
                CheckMemory.Recall(cayley, aside),
                cayley.Definition.ToString!,
                cayley.Size > (evaluation.Confirming ? Limits.ConfirmedAllSourcesOrder : Limits.AllSourcesOrder)
            );
    }

    private static string Shortened(Value value) =>
        value.ToString() is var text && text.Length > Limits.ExcerptLength
            ? $"{text[..Limits.ExcerptLength]}..."
            : text;
}
