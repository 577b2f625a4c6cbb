namespace Referee.Checks.Differential.Reference;

/// <summary>Writes forms with no more brackets than the manual's table of operators asks for.</summary>
internal static class Printer
{
    // Level 0 is that of if, let and functions, which extend as far right as they can.
    private static readonly string[] Levels =
    [
        "",
        "implies iff",
        "or",
        "and",
        "not",
        "== != < <= > >=",
        "..",
        "+ -",
        "* / mod",
        "neg",
        "^",
        "[]",
    ];

    private static readonly Dictionary<string, int> LevelOf = Levels
        .SelectMany((symbols, level) => symbols.Split(' ').Select(symbol => (symbol, level)))
        .ToDictionary();

    public static string Print(Definition definition) =>
        $"def {definition.Name}{(definition.Parameters is [] ? "" : $"({string.Join(", ", definition.Parameters)})")} = {Print(definition.Body)}\n";

    public static string Print(Form form) =>
        form switch
        {
            Form.Literal literal => literal.Text,
            Form.Name name => name.Text,
            Form.Operation operation => Print(operation, Level(operation)),
            Form.Chain(var first, var second) =>
                $"{Print(first)} {second.Symbol} {AtLeast(Level(second) + 1, second.Operands[1])}",
            Form.Call call => $"{call.Function}({Print(call.Arguments)})",
            Form.If choice => $"if {Print(choice.Condition)} then {Print(choice.Then)} else {Print(choice.Else)}",
            Form.Items items => items.IsTuple ? $"({Print(items.Parts)})" : $"[{Print(items.Parts)}]",
            Form.Let(var binder, var body) => $"let {Print(binder, "=")}: {Print(body)}",
            Form.Lambda lambda => $"{Pattern(lambda.Parameters)} -> {Print(lambda.Body)}",
            Form.Aggregate(var kind, var binders, var where, var body, _) =>
                $"{kind}({string.Join(", ", binders.Select(binder => Print(binder, "in")))}{(where is null ? "" : $" where {Print(where)}")}: {Print(body)})",
            _ => Print(((Form.Promoted)form).Operand),
        };

    private static string Print(Form.Operation operation, int level) =>
        operation switch
        {
            ("neg", [var a]) => $"- {AtLeast(level, a)}",
            ("not", [var a]) => $"not {AtLeast(level, a)}",
            ("[]", [var a, var b]) => $"{AtLeast(level, a)}[{Print(b)}]",
            ("^", [var a, var b]) => $"{AtLeast(level + 1, a)}^{AtLeast(level - 1, b)}",
            ("implies" or "iff", [var a, var b]) => $"{AtLeast(level + 1, a)} {operation.Symbol} {AtLeast(level, b)}",
            ("or" or "and" or "+" or "-" or "*" or "/" or "mod", [var a, var b]) =>
                $"{AtLeast(level, a)} {operation.Symbol} {AtLeast(level + 1, b)}",
            _ => string.Join($" {operation.Symbol} ", operation.Operands.Select(side => AtLeast(level + 1, side))),
        };

    private static string Print(Form[] forms) => string.Join(", ", forms.Select(Print));

    private static string Print(Binder binder, string link) => $"{Pattern(binder.Names)} {link} {Print(binder.Source)}";

    private static string Pattern(string[] names) => names is [var name] ? name : $"({string.Join(", ", names)})";

    private static string AtLeast(int level, Form form) => Level(form) >= level ? Print(form) : $"({Print(form)})";

    private static int Level(Form form) =>
        form switch
        {
            Form.If or Form.Let or Form.Lambda => 0,
            Form.Operation operation => LevelOf[operation.Symbol],
            Form.Chain chain => Level(chain.First),
            Form.Promoted promoted => Level(promoted.Operand),
            _ => Levels.Length,
        };
}
