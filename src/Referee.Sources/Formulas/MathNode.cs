using Referee.Sources.Latex;

namespace Referee.Sources.Formulas;

/// <summary>
/// A symbol under its one spelling, a word of upright text, or a group. A group's text is its opening bracket, or
/// <see cref="Cases"/>.
/// </summary>
internal sealed record MathNode(string Text, TexToken At, MathNode[]? Inside = null, bool IsWord = false)
{
    public const string Table = @"\array";
    public const string Cases = @"\cases";
    public const string Row = @"\\";

    /// <summary>A narrow space that was kept because it stands between two digits.</summary>
    public const string DigitGap = @"\,";

    /// <summary>Whether it is set as text, which a single letter may be without being a word.</summary>
    public bool IsUpright { get; init; }

    /// <summary>The usual name of the variable, if it is a letter.</summary>
    public string? Name => Notation.NamesOf(this).FirstOrDefault();

    public Stretch Contents => new(this, Inside ?? []);

    /// <summary>What stands between the commas of a group.</summary>
    public List<Stretch> Parts => Contents.Split(node => node.Text == ",");

    public bool IsDigit => Text is [>= '0' and <= '9'];

    public bool IsLetter => Text is [var only] && char.IsLetter(only);

    public bool IsBracket => Text is "(" or "[" or @"\{";

    public bool IsEquality => Text is "=" or @"\equiv";

    public bool IsComparison => Text is "=" or "!=" or "<" or "<=" or ">" or ">=";

    public bool IsCongruence => Positive == @"\equiv";

    public bool IsRelation =>
        IsComparison
        || Positive is @"\equiv" or @"\mid" or @"\|" or @"\in" or @"\perp" or Prose.MultipleOf or Prose.PowerOf;

    /// <summary>The relation that this denies, or else its own text.</summary>
    public string Positive => Notation.Positives.GetValueOrDefault(Text, Text);

    public bool IsNegation => Positive != Text;

    /// <summary>1 for an inequality that goes up to the right, -1 for one that goes down, and else 0.</summary>
    public int Direction =>
        Text switch
        {
            "<" or "<=" => 1,
            ">" or ">=" => -1,
            _ => 0,
        };

    public bool IsOr => Text is "or" or ", or";

    public bool IsJoiner => IsOr || Text is "," or ";" or "and" or ", and";

    public bool OpensCondition => Text is "if" or "for" or "when" or "whenever" or @"\forall";

    public bool IsDefault => Text is "otherwise" or "else" or "elsewhere";

    /// <summary>Whether it is a word that can never be a name.</summary>
    public bool IsConditionWord =>
        OpensCondition || IsDefault || Text is "odd" or "even" or "prime" or "and" or "or" or "is" or "are" or "all";

    public bool IsGap => Text is "&" or @"\quad" or Row;

    public bool IsOperator => Text is "+" or "-" or @"\cdot" or "/";

    /// <summary>Whether it may end a formula or a case without being part of it.</summary>
    public bool IsPunctuation => IsGap || Text is "," or "." or ";";

    public static InputException Error(TexToken at, string cause) =>
        new($"{at.File}:{at.Line}:{at.Column}: error: {cause}");

    public static MathNode[] Trimmed(MathNode[] nodes) =>
        [
            .. nodes[..(Array.FindLastIndex(nodes, node => !node.IsPunctuation) + 1)]
                .SkipWhile(node => node.IsPunctuation),
        ];

    /// <summary>The stretches between separators, each with the separator before it; the first has <paramref name="start"/>.</summary>
    public static List<Stretch> Split(MathNode start, MathNode[] nodes, Func<MathNode, bool> separates)
    {
        List<Stretch> parts = [];
        var from = 0;
        for (var i = 0; i <= nodes.Length; i++)
            if (i == nodes.Length || separates(nodes[i]))
            {
                parts.Add(new(from == 0 ? start : nodes[from - 1], nodes[from..i]));
                from = i + 1;
            }
        return parts;
    }

    public InputException Error(string cause) => Error(At, cause);

    public InputException Ambiguous(string why) => Error($"ambiguous notation: {why}");
}
