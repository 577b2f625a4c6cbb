using System.Text;
using System.Text.RegularExpressions;
using Referee.Audit.Results;
using Referee.Documents.Manuscripts;
using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// LaTeX manuscripts. A generated one has exactly the items, numbers and labels that it was built with. A damaged one
/// that is read still has its last theorem, so that it cannot pass for lack of anything to cover.
/// </summary>
public static class ManuscriptFuzzing
{
    private const string Preamble = """
        \documentclass{article}
        \newtheorem{theorem}{Theorem}[section]\newtheorem{lemma}[theorem]{Lemma}
        \newcommand{\eq}[2][x]{\begin{equation}#1 = 1\label{#2}\end{equation}}
        \def\delete#1{}\def\upto#1;{#1}\let\mark\label\newif\ifdraft
        \newenvironment{boxed}[1]{\begin{lemma}\mark{#1}}{\end{lemma}}
        \begin{document}

        """;

    // The empty groups feed a command that was left wanting arguments.
    private const string Ending =
        "\n\n{}{}{}{}{}{}{}{}{}{}{}{}\n\\begin{lemma}\\label{last}\\end{lemma}\n\\end{document}\n";
    private const string Hidden = @"\begin{theorem}\label{hidden}\end{theorem}";

    private static readonly string[] Words = """
        { } [ ] $ $$ & # #1 % * \\ \begin \end \label \def \edef \let \global \newcommand \renewcommand \newenvironment \csname \endcsname
        \expandafter \noexpand \if \ifx \ifnum \ifdefined \iffalse \else \fi \newif \input \input{part} \usepackage \verb \url \lstinline \tag \eqno
        \[ \] \section \appendix \setcounter \addtocounter{equation} \numberwithin \newaliascnt \theequation \arabic \Roman \alph \declaretheorem
        \DeclareMathOperator \DeclarePairedDelimiter \makeatletter \begingroup \endgroup \eq equation align subequations restatable appendices
        \@ifnextchar \futurelet \ifcase \or \unless \ifcsname \ifthenelse \boolean \equal \detokenize \NewDocumentCommand \NewDocumentEnvironment
        \NewEnviron \IfNoValueTF \subimport \IfFileExists \refstepcounter \lemma \endlemma \subequations \documentclass \textbf \unknown numcases empheq
        """.Split(' ', '\n');

    public static Test Tests => Group("Fuzzing", Fuzzer.Target("manuscripts", Try));

    private static Fate Try(Input input)
    {
        var (body, expected) = Paper(input);
        input.Write("part.tex", input.OneIn(8) ? input.Damaged(@"Some {\it text}.", Words) : "Some text.");
        var text =
            (input.OneIn(4) ? input.Damaged(Preamble, Words) + body : Preamble + input.Damaged(body, Words)) + Ending;
        var path = input.Write("paper.tex", text);
        var manuscript = Manuscript.Load(path);

        if (
            text == Preamble + body + Ending
            && File.ReadAllText(Path.Combine(Path.GetDirectoryName(path), "part.tex")) == "Some text."
        )
            Assert.Equal(
                expected,
                manuscript.Items.SkipLast(1).Select(item => $"{item.Heading} {item.Labels.Single()}")
            );
        var coverage = new Coverage(manuscript, []);
        Assert.NotEmpty(CoverageReport.Lines(coverage));
        Assert.Equal(
            Starter.Entries(manuscript).Count(),
            Fuzzer.NeverRefused(() => FileParser.Parse(new("starter", Starter.Text(manuscript, path)))).Claims.Count
        );
        foreach (var label in manuscript.Labels.Where(label => !manuscript.IsRepeated(label)))
            manuscript.MathOf(label);
        if (!manuscript.Labels.Contains("last") && CanHideTheEnding(text[..^Ending.Length]))
            return Fate.Unjudged;
        Assert.Contains(manuscript.Items, item => item.Labels.Contains("last"));
        Assert.Equal(ExitStatus.Unexpected, coverage.Status);
        return Fate.Confirmed;
    }

    // TeX too would stop early, or give the commands of the ending another meaning.
    private static bool CanHideTheEnding(string text) =>
        text.Contains(@"\end{document}")
        || Regex.IsMatch(text, @"\\(e?def|(future)?let|(re)?newcommand|(Declare|New)\w+)[\s{*]*\\(label|begin|end)\b");

    private static (string Body, List<string> Items) Paper(Input input)
    {
        var (body, items) = (new StringBuilder(), new List<string>());
        var (section, result, equation) = (0, 0, 0);
        for (var parts = input.Between(2, 7); parts > 0; parts--)
            body.Append(Part()).Append(input.Pick("\n", "\n\n", " "));
        return ($"{body}", items);

        string Part() =>
            input.Between(0, 11) switch
            {
                0 => Section(),
                1 => $@"\begin{{theorem}}[A name]\label{{{Result("Theorem")}}} If $n > 1$, {Equation()}\end{{theorem}}",
                2 => $@"\begin{{boxed}}{{{Result("Lemma")}}} Text. \end{{boxed}}",
                3 or 4 => Equation(),
                5 =>
                    $@"\begin{{align}} a &= b \nonumber \\ &= c \label{{{Numbered()}}} \\[2pt] d &< e \tag{{A}}\label{{{Item("Equation (A)")}}}\end{{align}}",
                6 =>
                    $@"\begin{{subequations}}\eq{{{Item($"Equation ({++equation}a)")}}}\eq[y]{{{Item($"Equation ({equation}b)")}}}\end{{subequations}}",
                7 => input.Pick(
                    @"\[ x \]",
                    "$$y$$",
                    @"\section*{Aside}",
                    @"\upto 50\%;",
                    @"\input{part}",
                    @"\csname relax\endcsname"
                ),
                8 => input
                    .Pick(@"\begin{foreign}\label{?}\end{foreign}", @"\foreign[a]{b}{\label{?}}")
                    .Replace("?", Item("Label")),
                9 =>
                    $@"\begin{{numcases}}{{f =}} 1 & odd \label{{{Numbered()}}} \\ 2 & even \label{{{Numbered()}}}\end{{numcases}}",
                _ => input.Pick(
                    $"% {Hidden}\n",
                    $@"\iffalse {Hidden}\fi",
                    $@"\ifdraft {Hidden}\else Text.\fi",
                    $@"\ifnum 1>2 {Hidden}\fi",
                    $@"\delete{{{Hidden}}}",
                    $@"\verb|{Hidden}|",
                    $@"\begin{{verbatim}}{Hidden}\end{{verbatim}}"
                ),
            };

        string Section()
        {
            (section, result) = (section + 1, 0);
            return @"\section{A title}";
        }

        string Equation() =>
            input.OneIn(2)
                ? $@"\eq{{{Numbered()}}}"
                : $@"\begin{{equation}}\label{{{Numbered()}}} x = \frac{{1}}{{2}} \end{{equation}}";

        string Result(string name) => Item($"{name} {section}.{++result}");

        string Numbered() => Item($"Equation ({++equation})");

        string Item(string heading)
        {
            items.Add($"{heading} item:{items.Count}");
            return $"item:{items.Count - 1}";
        }
    }
}
