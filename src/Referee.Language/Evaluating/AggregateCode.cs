using Referee.Language.Checking;

namespace Referee.Language.Evaluating;

/// <summary>
/// The code of <c>sum</c>, <c>all</c> and their kin: nested loops around a step that updates one accumulator. When
/// <c>all</c> or <c>any</c> stops early, the loop variables keep the values that decided it.
/// </summary>
internal static class AggregateCode
{
    /// <returns>Whether to go on.</returns>
    private delegate bool Visit(Evaluation evaluation, ref Value accumulator);

    public static Code Compile(Term.Aggregate term, Compiler compiler)
    {
        var visit = Accumulate(term.Kind, compiler.Compile(term.Body));
        if (term.Where is not null)
            visit = Filter(compiler.Compile(term.Where), visit);
        var cost = Compiler.Cost(term.Body) + (term.Where is null ? 0 : Compiler.Cost(term.Where));
        foreach (var loop in term.Loops.Reverse())
        {
            visit = loop is { Source: Term.Range range, Target.Local.Slot: var slot }
                ? OverRange(compiler.Compile(range.From), compiler.Compile(range.To!), slot, cost, visit)
                : OverList(compiler.Compile(loop.Source), loop.Target, cost, visit);
            cost = Compiler.Cost(loop.Source);
        }
        return term.Kind switch
        {
            AggregateKind.List => e => Value.List([.. Collect(visit, e)]),
            AggregateKind.Set => e => Value.List(ValueOrder.Distinct(Collect(visit, e), e.Budget)),
            AggregateKind.Min or AggregateKind.Max => e =>
                Run(visit, e, false) is { IsTruth: false } extreme
                    ? extreme
                    : throw new UndefinedException("there is no minimum or maximum of no values"),
            AggregateKind.All => e => Run(visit, e, true),
            AggregateKind.Any => e => Run(visit, e, false),
            _ => Starting(visit, term.Kind == AggregateKind.Product ? 1 : 0, term.Type),
        };
    }

    private static Code Starting(Visit visit, long identity, ClaimType type)
    {
        var start = type == ClaimType.Eisenstein ? Value.SmallEisenstein(identity, 0) : identity;
        return e => Run(visit, e, start);
    }

    private static Value Run(Visit visit, Evaluation evaluation, Value accumulator)
    {
        visit(evaluation, ref accumulator);
        return accumulator;
    }

    private static List<Value> Collect(Visit visit, Evaluation evaluation) =>
        Run(visit, evaluation, Value.Wrap(new List<Value>())).As<List<Value>>();

    private static Visit Accumulate(AggregateKind kind, Code body) =>
        kind switch
        {
            AggregateKind.All => (e, ref holds) => (holds = body(e)).IsTrue,
            AggregateKind.Any => (e, ref found) => !(found = body(e)).IsTrue,
            AggregateKind.Sum => (e, ref sum) => Set(out sum, Arithmetic.Add(sum, body(e), e.Budget)),
            AggregateKind.Product => (e, ref product) =>
                Set(out product, Arithmetic.Multiply(product, body(e), e.Budget)),
            AggregateKind.Count => (e, ref count) => Set(out count, count.Small + (body(e).IsTrue ? 1 : 0)),
            AggregateKind.Min => (e, ref least) => Set(out least, Extreme(least, body(e), -1, e.Budget)),
            AggregateKind.Max => (e, ref most) => Set(out most, Extreme(most, body(e), 1, e.Budget)),
            _ => (e, ref list) => Append(list.As<List<Value>>(), body(e), e),
        };

    private static bool Set(out Value accumulator, Value value)
    {
        accumulator = value;
        return true;
    }

    // A truth value stands for "no number yet".
    private static Value Extreme(Value best, Value next, int sign, WorkBudget budget) =>
        best.IsTruth || sign * ValueOrder.Compare(next, best, budget) > 0 ? next : best;

    private static bool Append(List<Value> list, Value item, Evaluation evaluation)
    {
        if (list.Count >= Limits.ListLength)
            evaluation.ChargeList(list.Count + 1);
        Evaluation.RequireRoom(list.Count + 1, item);
        list.Add(item);
        return true;
    }

    private static Visit Filter(Code where, Visit inner) => (e, ref total) => !where(e).IsTrue || inner(e, ref total);

    private static Visit OverRange(Code from, Code to, int slot, long cost, Visit inner) =>
        (e, ref total) =>
        {
            var (first, last) = (Arithmetic.Ceiling(from(e)), Arithmetic.Floor(to(e)));
            for (var value = first; ValueOrder.Compare(value, last) <= 0; value = Arithmetic.Add(value, 1, e.Budget))
            {
                e.Budget.Spend(cost);
                e.Slots[slot] = value;
                if (!inner(e, ref total))
                    return false;
            }
            return true;
        };

    private static Visit OverList(Code source, Target target, long cost, Visit inner) =>
        (e, ref total) =>
        {
            foreach (var item in source(e).Items)
            {
                e.Budget.Spend(cost);
                Compiler.Store(target, item, e.Slots);
                if (!inner(e, ref total))
                    return false;
            }
            return true;
        };
}
