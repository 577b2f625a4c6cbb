namespace Referee.Sources.Formulas;

/// <summary>The tables of LaTeX's many spellings for the same thing.</summary>
internal static class Notation
{
    private static readonly Dictionary<string, string> Spellings = new[]
    {
        @"<= \le \leq \leqslant ≤",
        @">= \ge \geq \geqslant ≥",
        @"!= \ne \neq ≠",
        @"< \lt",
        @"> \gt",
        @"= \coloneqq \triangleq",
        "- −",
        @"/ \div \slash",
        @"\cdot \times × ·",
        @"* \ast \star",
        @"' \prime",
        @"| \vert",
        @"[ \lbrack",
        @"] \rbrack",
        @"\{ \lbrace",
        @"\} \rbrace",
        @"\\ \cr",
        @"\quad \qquad",
        @"\frac \dfrac \tfrac \cfrac \nicefrac \sfrac",
        @"\binom \dbinom \tbinom",
        @"\bmod \mod",
        @"\bar \overline",
        @"\hat \widehat",
        @"\tilde \widetilde",
        @"\ldots \cdots \dots \dotsb \dotsc \dotsm \vdots",
    }
        .Select(row => row.Split(' '))
        .SelectMany(row => row.Skip(1).Select(other => KeyValuePair.Create(other, row[0])))
        .ToDictionary();

    private static readonly Dictionary<string, char> Greek = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varepsilon vartheta varrho varphi ell"
    )
        .Split(' ')
        .Zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩεθρφℓ", (name, letter) => KeyValuePair.Create($@"\{name}", letter))
        .ToDictionary();

    public static HashSet<string> NarrowSpaces { get; } =
    [@"\ ", .. @"~ \, \; \: \> \! \thinspace \enspace".Split(' ')];

    public static HashSet<string> Invisible { get; } =
    [
        " ",
        .. @"\displaystyle \textstyle \scriptstyle \limits \nolimits \allowbreak \relax \qedhere \big \Big \bigg \Bigg \bigm \Bigm \middle".Split(
            ' '
        ),
    ];

    public static HashSet<string> InvisibleWithArgument { get; } =
    [.. @"\hspace \vspace \phantom \hphantom \vphantom".Split(' ')];

    public static HashSet<string> LeftSizes { get; } = [.. @"\left \bigl \Bigl \biggl \Biggl".Split(' ')];

    public static HashSet<string> RightSizes { get; } = [.. @"\right \bigr \Bigr \biggr \Biggr".Split(' ')];

    public static HashSet<string> Upright { get; } =
    [.. @"\text \textrm \textnormal \textup \textit \mbox \hbox \mathrm \operatorname".Split(' ')];

    public static Dictionary<string, string> Closers { get; } =
        new()
        {
            ["{"] = "}",
            ["("] = ")",
            ["["] = "]",
            [@"\{"] = @"\}",
            [@"\lfloor"] = @"\rfloor",
            [@"\lceil"] = @"\rceil",
            [@"\lvert"] = @"\rvert",
            [@"\langle"] = @"\rangle",
        };

    public static string Usual(string symbol) => Spellings.GetValueOrDefault(symbol, symbol);

    /// <summary>The variable names that a letter may have, the usual one first; none if it is no letter.</summary>
    public static string[] NamesOf(MathNode node) =>
        node.IsLetter ? [node.Text]
        : !Greek.TryGetValue(node.Text, out var letter) ? []
        : [.. new[] { node.Text[1..], node.Text[1..].Replace("var", ""), $"{letter}" }.Distinct()];
}
