using System.Text;
using System.Text.RegularExpressions;

namespace Referee.Documents.Errata;

/// <summary>LaTeX in which users' text stays text, and which pdflatex sets with the T1 fonts and amssymb alone.</summary>
internal static partial class Latex
{
    private const int LongestUnbrokenRun = 30;

    // The letters of Latin Extended-A that T1 lacks.
    private const string MissingLatin = "ĦħĸĿŀŉŦŧſ";
    private const string Punctuation = "–—‘’‚“”„†‡•…€";

    private static readonly Dictionary<int, string> Mathematics = (
        "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho "
        + "σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma "
        + "ΥUpsilon ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≡equiv ≅cong ≈approx ∼sim ∈in ∉notin ⊂subset ⊆subseteq ⊃supset "
        + "⊇supseteq ∪cup ∩cap ∖setminus ∅emptyset ∀forall ∃exists ∧wedge ∨vee →to ←gets ↔leftrightarrow ↦mapsto "
        + "⇒Rightarrow ⇔Leftrightarrow ∞infty ∑sum ∏prod √surd ∣mid ∤nmid ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle "
        + "⟩rangle ⋅cdot ∘circ ⊕oplus ⊗otimes ⋊rtimes ℓell ℕmathbb{N} ℤmathbb{Z} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C}"
    )
        .Split(' ')
        .ToDictionary(entry => (int)entry[0], entry => $@"\ensuremath{{\{entry[1..]}}}");

    /// <summary>A sentence, with the plain spellings n_t, g^2, &lt;=, &gt;=, != and minus set as mathematics.</summary>
    public static string Prose(string text) =>
        string.Concat(
            Script()
                .Split(
                    Excerpt
                        .Of(text)
                        .Replace(" <= ", " ≤ ")
                        .Replace(" >= ", " ≥ ")
                        .Replace(" != ", " ≠ ")
                        .Replace(" - ", " − ")
                )
                .Select(
                    (part, place) =>
                        place % 2 == 0
                            ? Literal(part)
                            : $@"\text{(part[0] == '_' ? "sub" : "super")}script{{{Literal(part[1..].Trim('(', ')'))}}}"
                )
        );

    public static string Code(string text) => $@"\texttt{{{Literal(Excerpt.Of(text))}}}";

    /// <summary>Lines of code, with their indentation. A long one wraps.</summary>
    public static string Listing(string text) =>
        string.Join('\n', [@"\begin{claim}", .. text.Split('\n').Select(ListedLine), @"\end{claim}"]);

    private static string ListedLine(string line) =>
        $@"\item\relax{(line.StartsWith(' ') ? @"\quad" : "")} {Code(line.Trim())}";

    private static string Literal(string text)
    {
        var (latex, run) = (new StringBuilder(), 0);
        foreach (var rune in text.EnumerateRunes())
        {
            latex.Append(Glyph(rune));
            run = rune.Value == ' ' ? 0 : run + 1;
            if (run >= LongestUnbrokenRun)
                latex.Append(@"\allowbreak{}");
        }
        return $"{latex}";
    }

    private static string Glyph(Rune rune) =>
        rune.Value switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{rune}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '`' => @"\textasciigrave{}",
            // These would form ligatures, or be taken for an optional argument.
            '-' or '<' or '>' or ',' or '\'' => $"{rune}{{}}",
            '[' or ']' => $"{{{rune}}}",
            '−' => @"\ensuremath{-}",
            >= '₀' and <= '₉' => $@"\textsubscript{{{rune.Value - '₀'}}}",
            '⁰' or (>= '⁴' and <= '⁹') => $@"\textsuperscript{{{rune.Value - '⁰'}}}",
            _ when Rune.IsWhiteSpace(rune) => " ",
            (> ' ' and <= '~') or (>= '¡' and <= 'ž') when !MissingLatin.Contains((char)rune.Value) => $"{rune}",
            _ when rune.IsBmp && Punctuation.Contains((char)rune.Value) => $"{rune}",
            _ => Mathematics.GetValueOrDefault(rune.Value) ?? $@"{{[}}U+{rune.Value:X4}{{]}}\allowbreak{{}}",
        };

    // A subscript follows a symbol such as n or TL, never a word, so snake_case stays as it is.
    [GeneratedRegex(
        @"((?:(?<=\b(?:[a-z]|[A-Z]{1,2}))_|(?<=[\w)])\^)(?:[0-9]+(?![\w^])|[A-Za-z](?![\w^])|\([A-Za-z0-9,+ -]{1,12}\)))"
    )]
    private static partial Regex Script();
}
