using Referee.Sources.Latex;

namespace Referee.Sources.Formulas;

/// <summary>
/// A symbol under its one spelling, a word of upright text, or a group. A group's text is its opening bracket, or
/// <see cref="Cases"/>.
/// </summary>
internal sealed record MathNode(string Text, TexToken At, MathNode[]? Inside = null, bool IsWord = false)
{
    public const string Cases = @"\cases";
    public const string Row = @"\\";

    /// <summary>A narrow space that was kept because it stands between two digits.</summary>
    public const string DigitGap = @"\,";

    public bool IsDigit => Text is [>= '0' and <= '9'];

    public bool IsLetter => Text is [var only] && char.IsLetter(only);

    public bool IsBracket => Text is "(" or "[" or @"\{";

    public bool IsEquality => Text is "=" or @"\equiv";

    public bool IsComparison => Text is "=" or "!=" or "<" or "<=" or ">" or ">=";

    public bool IsRelation =>
        IsComparison || Text is @"\equiv" or @"\nequiv" or @"\mid" or @"\nmid" or @"\in" or @"\notin";

    public bool IsOperator => Text is "+" or "-" or @"\cdot" or "/";

    /// <summary>Whether it may end a formula or a case without being part of it.</summary>
    public bool IsPunctuation => Text is "," or "." or ";" or "&" or @"\quad" or Row;

    public static InputException Error(TexToken at, string cause) =>
        new($"{at.File}:{at.Line}:{at.Column}: error: {cause}");

    public static MathNode[] Trimmed(MathNode[] nodes) =>
        [
            .. nodes[..(Array.FindLastIndex(nodes, node => !node.IsPunctuation) + 1)]
                .SkipWhile(node => node.IsPunctuation),
        ];

    /// <summary>The stretches between separators, each with the separator before it; the first has <paramref name="start"/>.</summary>
    public static List<(MathNode Lead, MathNode[] Nodes)> Split(
        MathNode start,
        MathNode[] nodes,
        Func<MathNode, bool> separates
    )
    {
        List<(MathNode, MathNode[])> parts = [];
        var from = 0;
        for (var i = 0; i <= nodes.Length; i++)
            if (i == nodes.Length || separates(nodes[i]))
            {
                parts.Add((from == 0 ? start : nodes[from - 1], nodes[from..i]));
                from = i + 1;
            }
        return parts;
    }

    public InputException Error(string cause) => Error(At, cause);

    public InputException Ambiguous(string why) => Error($"ambiguous notation: {why}");
}
