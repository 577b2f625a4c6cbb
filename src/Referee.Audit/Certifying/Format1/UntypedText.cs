using System.Text.Json;
using System.Text.RegularExpressions;
using Referee.Kernel;

namespace Referee.Audit.Certifying.Format1;

/// <summary>
/// Writes the expressions of format 1 in the claim language. They have no types: each is a string, or an operator or a
/// word with its arguments.
/// </summary>
internal static partial class UntypedText
{
    private const int Tightest = 11;

    public static string OfClause(JsonElement clause) =>
        (Head(clause), Args(clause)) switch
        {
            ("forall", [var pattern, var domain]) => $"forall {Of(pattern)} in {Of(domain)}",
            ("define", [var pattern, var value]) => $"let {Of(pattern)} = {Of(value)}",
            ("where" or "assert", [var condition]) => $"{Head(clause)} {Of(condition)}",
            _ => throw new RejectedException("this is no clause"),
        };

    /// <summary>A witness such as <c>n@3</c> is written without its mark.</summary>
    public static string Of(JsonElement e)
    {
        Meter.Tick();
        if (e.ValueKind != JsonValueKind.Array)
            return Leaf().Match(e.Text()) is { Success: true } leaf
                ? leaf.Groups["text"].Value is [_, ..] text
                    ? text
                    : $"bound{e.Text().Replace('@', '_')}"
                : throw new RejectedException($"'{e.Text()}' is no name or numeral");
        var head = Head(e);
        return (head, Args(e)) switch
        {
            ("if", [var condition, var then, var otherwise]) =>
                $"if {Of(condition)} then {Of(then)} else {Of(otherwise)}",
            ("let", [var pattern, var value, var body]) => $"let {Of(pattern)} = {Within(1, value)}: {Of(body)}",
            ("->", [var parameters, var body]) => $"{Of(parameters)} -> {Of(body)}",
            ("not" or "neg", [var operand]) => $"{(head == "not" ? "not " : "-")}{Within(LevelOf(head), operand)}",
            ("..", [var from]) => $"{Within(7, from)}..",
            ("[]", var items) => $"[{Listed(items)}]",
            ("()", var parts) => $"({Listed(parts)})",
            ("[.]", [var list, var index]) => $"{Within(Tightest, list)}[{Of(index)}]",
            ("(.)", [var function, .. var arguments]) => $"{Within(Tightest, function)}({Listed(arguments)})",
            ([.. var kind, ':'], [_, _, .., var filter, var body] args) when Name().IsMatch(kind) =>
                $"{kind}({Loops(args[..^2], filter)}: {Of(body)})",
            (_, [var left, var right]) when LevelOf(head) < Tightest => Infix(head, left, right),
            (_, var args) when Name().IsMatch(head) => args is [] ? head : $"{head}({Listed(args)})",
            _ => throw new RejectedException($"'{head}' has the wrong form"),
        };
    }

    public static string Head(JsonElement e) => e[0].Text();

    public static JsonElement[] Args(JsonElement e) => [.. e.EnumerateArray().Skip(1)];

    private static int LevelOf(string head) =>
        head switch
        {
            "if" or "let" or "->" => 0,
            "implies" or "iff" => 1,
            "or" => 2,
            "and" => 3,
            "not" => 4,
            "==" or "!=" or "<" or "<=" or ">" or ">=" => 5,
            ".." => 6,
            "+" or "-" => 7,
            "*" or "/" or "mod" => 8,
            "neg" => 9,
            "^" => 10,
            _ => Tightest,
        };

    private static string Infix(string head, JsonElement left, JsonElement right)
    {
        var (level, groupsLeft) = (LevelOf(head), head is "or" or "and" or "+" or "-" or "*" or "/" or "mod");
        return $"{Within(groupsLeft ? level : level + 1, left)} {head} {Within(level + 1, right)}";
    }

    private static string Loops(JsonElement[] loops, JsonElement filter)
    {
        var binders = string.Join(", ", loops.Chunk(2).Select(loop => $"{Of(loop[0])} in {Within(1, loop[1])}"));
        return Within(1, filter) is not "true" and var condition ? $"{binders} where {condition}" : binders;
    }

    private static string Listed(JsonElement[] items) => string.Join(", ", items.Select(Of));

    private static string Within(int level, JsonElement e) =>
        e.ValueKind == JsonValueKind.Array && LevelOf(Head(e)) < level ? $"({Of(e)})" : Of(e);

    [GeneratedRegex(@"\A(?:(?<text>[0-9]+)|(?<text>[\p{L}_][\w']*)(?:@[0-9]+r?)?|@\w*)\z")]
    private static partial Regex Leaf();

    [GeneratedRegex(@"\A[\p{L}_][\w']*\z")]
    private static partial Regex Name();
}
