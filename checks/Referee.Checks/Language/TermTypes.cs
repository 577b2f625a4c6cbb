using Referee.Language.Checking;
using Referee.Language.Syntax;
using Referee.Language.Values;

namespace Referee.Checks.Language;

/// <summary>What a checked term promises its readers: its parts have the types of their places, and its value has its type.</summary>
internal static class TermTypes
{
    /// <summary>The text of the first term inside this one that does not agree with its parts, or null.</summary>
    public static string FirstIllTyped(Term term) =>
        term.Descendants().FirstOrDefault(part => !AgreesWithParts(part))?.Span.Text;

    public static bool Holds(ClaimType type, Value value) =>
        type.Name switch
        {
            "nothing" => false,
            "number" => value.IsRational,
            "eisenstein" => value.IsEisenstein,
            "truth" => value.IsTruth,
            "list" => value is { HasItems: true, IsTuple: false } && value.Items.All(x => Holds(type.Parts[0], x)),
            "tuple" => value.IsTuple
                && value.Items.Length == type.Parts.Count
                && type.Parts.Zip(value.Items, Holds).All(holds => holds),
            _ => !(value.IsRational || value.IsEisenstein || value.IsTruth || value.HasItems),
        };

    private static bool AgreesWithParts(Term term) =>
        term switch
        {
            Term.Constant constant => Holds(term.Type, constant.Value),
            Term.If choice => Are("truth", choice.Condition) && Are($"{term.Type}", choice.Then, choice.Else),
            Term.Compound { Type.IsList: true } list => Are($"{term.Type.Parts[0]}", list.Items),
            Term.Compound tuple => Are($"({Types(tuple.Items)})", term),
            Term.Range => Are("number", term.Children),
            Term.Index { Target.Type.IsList: true } index => Are($"[{term.Type}]", index.Target)
                && Are("number", index.Position),
            Term.Index index => Are(
                $"{index.Target.Type.Parts[(int)((Term.Constant)index.Position).Value.Small]}",
                term
            ),
            Term.Lambda lambda => Are(
                $"({string.Join(", ", lambda.Parameters.Select(parameter => parameter.Type))}) -> {lambda.Body.Type}",
                term
            ),
            Term.Invoke call => Are($"({Types(call.Arguments)}) -> {term.Type}", call.Function),
            Term.Let let => Are(TypeOf(let.Target), let.Value) && Are($"{term.Type}", let.Body),
            Term.Promote promote => $"{ClaimType.Join(promote.Operand.Type, term.Type)}" == $"{term.Type}",
            Term.Operation operation => AgreesWithOperands(operation),
            Term.Aggregate aggregate => AgreesWithBody(aggregate)
                && aggregate.Loops.All(loop => Are($"[{TypeOf(loop.Target)}]", loop.Source)),
            Term.Apply { Word.Name: "fold", Arguments: [var items, var start, var step] } => Are($"{term.Type}", start)
                && Are($"({term.Type}, {items.Type.Parts[0]}) -> {term.Type}", step),
            Term.Apply { Word.Name: "concat" } => Are($"{term.Type}", term.Children),
            Term.Apply { Word.Name: "contains", Arguments: [var items, var item] } => Are($"[{item.Type}]", items),
            _ => true,
        };

    private static bool AgreesWithOperands(Term.Operation term)
    {
        var kinds = term.Operands.Select(side => $"{side.Type}".Replace("eisenstein", "number")).Distinct().ToList();
        var isInRing = term.Operands.Any(side => side.Type == ClaimType.Eisenstein);
        return term.Operator switch
        {
            <= Operator.Not => Are("truth", [term, .. term.Operands]),
            Operator.Equal or Operator.NotEqual => Are("truth", term) && kinds.Count == 1,
            <= Operator.AtLeast => Are("truth", term) && Are("number", term.Operands),
            _ => kinds is ["number"] && Are(isInRing ? "eisenstein" : "number", term),
        };
    }

    private static bool AgreesWithBody(Term.Aggregate term) =>
        term.Kind switch
        {
            AggregateKind.List or AggregateKind.Set => Are($"[{term.Body.Type}]", term),
            AggregateKind.All or AggregateKind.Any => Are("truth", term, term.Body),
            AggregateKind.Count => Are("number", term) && Are("truth", term.Body),
            AggregateKind.Min or AggregateKind.Max => Are("number", term, term.Body),
            _ => Are("number", term, term.Body) || Are("eisenstein", term, term.Body),
        };

    private static bool Are(string type, params IEnumerable<Term> terms) => terms.All(term => $"{term.Type}" == type);

    private static string Types(IEnumerable<Term> terms) => string.Join(", ", terms.Select(term => term.Type));

    private static string TypeOf(Target target) =>
        target.Local is { } local ? $"{local.Type}" : $"({string.Join(", ", target.Parts.Select(TypeOf))})";
}
