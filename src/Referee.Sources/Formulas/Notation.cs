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
        @"\cdot \times × · ⋅",
        @"\equiv ≡",
        @"\nequiv \notequiv ≢",
        @"\mid \divides ∣",
        @"\nmid \ndivides ∤",
        @"\| \Vert \parallel ∥",
        @"\in ∈",
        @"\notin ∉",
        @"\perp \bot",
        @"\pm ±",
        @": \colon",
        @"\setminus \smallsetminus \backslash",
        @"\mathbb \Bbb",
        @"\pmod \pod",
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
        @"\ldots \cdots \dots \dotsb \dotsc \dotsm \vdots …",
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
        .. @"\displaystyle \textstyle \scriptstyle \scriptscriptstyle \substack \mathclap \limits \nolimits \allowbreak \relax \qedhere \big \Big \bigg \Bigg \bigm \Bigm \middle".Split(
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

    /// <summary>The relations that can be denied, each with its denial.</summary>
    public static Dictionary<string, string> Negations { get; } =
        new()
        {
            ["="] = "!=",
            [@"\equiv"] = @"\nequiv",
            [@"\mid"] = @"\nmid",
            [@"\in"] = @"\notin",
            [@"\perp"] = @"\nperp",
            [Prose.MultipleOf] = @"\nmultiple",
            [Prose.PowerOf] = @"\npower",
        };

    public static Dictionary<string, string> Positives { get; } =
        Negations.ToDictionary(pair => pair.Value, pair => pair.Key);

    /// <summary>Commands that are read as the word of upright text.</summary>
    public static Dictionary<string, string> Words { get; } =
        new()
        {
            [@"\gcd"] = "gcd",
            [@"\min"] = "min",
            [@"\max"] = "max",
            [@"\deg"] = "deg",
            [@"\land"] = "and",
            [@"\wedge"] = "and",
            [@"\&"] = "and",
            [@"\lor"] = "or",
            [@"\vee"] = "or",
        };

    /// <summary>Whether many authors keep this letter for primes.</summary>
    public static bool MayBePrime(string name) => name is "p" or "q" or "l" or "ell" or "ℓ" or "P" or "pi";

    public static string Usual(string symbol) => Spellings.GetValueOrDefault(symbol, symbol);

    /// <summary>The variable names that a letter may have, the usual one first; none if it is no letter.</summary>
    public static string[] NamesOf(MathNode node) =>
        node.IsLetter ? [node.Text]
        : !Greek.TryGetValue(node.Text, out var letter) ? []
        : [.. new[] { node.Text[1..], node.Text[1..].Replace("var", ""), $"{letter}" }.Distinct()];
}
