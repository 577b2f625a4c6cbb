using System.Text;
using Referee.Foundation;
using Referee.Sources.Latex;

namespace Referee.Checks.Sources;

/// <summary>A manuscript is numbered as TeX numbers it, and what TeX would not print is not found.</summary>
public static class ManuscriptTests
{
    private const string Equation = @"\begin{equation}x\end{equation}";
    private const string Theorem = @"\begin{thm}x\end{thm}";

    public static Test Tests =>
        Group(
            "Sources/Manuscript",
            Finds(
                "shared, per-section and starred theorems",
                @"\newtheorem{thm}{Theorem}[section]\newtheorem{lem}[thm]{Lemma}\newtheorem*{main}{Main Theorem}\section{A}"
                    + Theorem
                    + @"\begin{lem}[x]\label{a}\end{lem}\section*{B}\begin{main}\end{main}\section{C}"
                    + Theorem
                    + @"\appendix\section{D}"
                    + Theorem,
                "Theorem 1.1; Lemma 1.2 a; Main Theorem; Theorem 2.1; Theorem A.1"
            ),
            Finds(
                "counters",
                @"\numberwithin{equation}{section}\setcounter{section}{3}\section{A}"
                    + Equation
                    + @"\addtocounter{equation}{5}"
                    + Equation
                    + @"\renewcommand\theequation{\Roman{equation}}"
                    + Equation,
                "(4.1); (4.7); (VIII)"
            ),
            Finds(
                "books",
                @"\documentclass{book}\begin{document}\chapter{A}\chapter{B}" + Equation + @"\end{document}",
                "(2.1)"
            ),
            Finds(
                "subequations",
                @"\begin{subequations}\label{g}\begin{align}a\label{a}\\b\end{align}\end{subequations}" + Equation,
                "(1a) a g; (1b) g; (2)"
            ),
            Finds(
                "tags",
                @"\begin{equation}x\tag{$*$}\end{equation}\begin{align*}a\\b\tag*{B}\end{align*}\[x\tag{C}\]$$x\eqno(D)$$"
                    + Equation,
                "(*); (B); (C); (D); (1)"
            ),
            Finds(
                "rows",
                @"\begin{gather}a\notag\\ \begin{cases}1\\2\end{cases}\\ \substack{1\\2}\end{gather}\begin{multline}a\\b\end{multline}\begin{equation*}x\end{equation*}",
                "(1); (2); (3)"
            ),
            Finds(
                "displays through macros",
                @"\newcommand{\bea}{\begin{eqnarray}}\def\eea{\end{eqnarray}}\let\non=\nonumber\bea a\non\\ [1cm] b\label{b}\eea\newenvironment{eq}[1]{\begin{equation}\label{eq:#1}}{\end{equation}}\begin{eq}{c}x\end{eq}",
                "(1) b; (2) eq:c"
            ),
            Finds(
                "a label belongs to the innermost item",
                @"\newtheorem{thm}{Theorem}\begin{thm}\begin{equation}\label{e}\end{equation}\begin{figure}\label{f}\end{figure}\label{t}\end{thm}\label{s}",
                "Theorem 1 t; (1) e"
            ),
            Finds(
                "hidden text",
                $"%{Equation}\n"
                    + $@"\iffalse\ifx ab\fi a\iff b{Equation}\fi\long\def\drop#1{{}}\drop {{{Equation}}}\verb|{Equation}|\begin{{verbatim}}%{Equation}\end{{verbatim}}"
                    + $@"\newif\iflong\iflong{Equation}\else\longtrue\fi\begin{{document}}\iflong 5\%{Equation}\else{Equation}\fi\end{{document}}{Equation}",
                "(1)"
            ),
            Finds(
                "a redefined section",
                @"\let\old\section\renewcommand{\section}{\setcounter{equation}{0}\old}"
                    + Equation
                    + @"\section{A}"
                    + Equation,
                "(1); (1)"
            ),
            Reads(
                "macros with arguments",
                @"\newcommand{\f}[2][n]{#1+#2}\providecommand{\f}{0}\def\g(#1,#2){#2#1}\DeclareMathOperator{\lcm}{lcm}{\def\f{1}}\begin{equation}\f{a}\f[m]b\g(1,2)\lcm\label{x}\end{equation}",
                @"n+am+b21\operatorname{lcm}"
            ),
            Reads(
                "a chain",
                @"\begin{align}z&=0\notag\\a&=b\notag\\&=c\label{x}\\&\quad+d\notag\\e&=f\notag\end{align}",
                @"a&=b\\&=c\\&\quad+d"
            ),
            Reads("one step of a numbered chain", @"\begin{align}a&=b\label{x}\\&=c\notag\\&=d\end{align}", "a&=b"),
            Reads("a row broken across two numbers", @"\begin{align}a&=b\label{x}\\&+c\end{align}", @"a&=b\\&+c"),
            Case("a theorem has the formulas of its statement", () =>
            {
                var manuscript = Load(
                    """
                    \newtheorem{thm}{Theorem}\def\n{N}$before$
                    \begin{thm}\label{t} If $ \n>1 $$a\text{ or $b$}$ and \(\begin{cases}c\end{cases}\), then \[d\] $$e$$
                    \begin{itemize}\item \begin{math}f\end{math}\end{itemize}
                    \begin{align}g&=h\\&=i\label{e}\\j&=k\\\end{align}\begin{proof}$inside$\end{proof}\end{thm}$after$
                    """
                );
                Assert.Equal(
                    [
                        "N>1",
                        @"a\text{ or $b$}",
                        @"\begin{cases}c\end{cases}",
                        "[d]",
                        "[e]",
                        "f",
                        @"[g&=h\\&=i]",
                        "[j&=k]",
                    ],
                    from formula in manuscript.StatementOf("t").Formulas
                    let text = string.Concat(formula.Tokens.Select(token => token.Text))
                    select formula.IsDisplayed ? $"[{text}]" : text
                );
                Assert.Null(manuscript.StatementOf("e"));
            }),
            Reads(
                "numbered cases are one formula",
                @"\begin{numcases}{f=}0&if $n$\\1&else\label{x}\end{numcases}",
                @"f=\begin{cases}0&\text{if $n$}\\1&\text{else}\end{cases}"
            ),
            Finds(
                "a labelled display without a number",
                @"\[x\label{a}\]\begin{align}y\\z\notag\label{b}\end{align}",
                "Equation a; (1); Equation b"
            ),
            Finds(
                "a document that is only quoted hides nothing",
                $@"\begin{{document}}\begin{{code}}\documentclass{{a}}{Equation}\begin{{document}}\end{{document}}"
                    + $"\n\\end{{code}}{Equation}\\end{{document}}",
                "(1); (2)"
            ),
            Finds("an address", @"\providecommand{\url}[1]{#1}{\url{a%20b}}" + Equation, "(1)"),
            Finds(
                "environments made by hand",
                @"\def\eq{\equation}\def\endeq{\endequation}\begin{eq}x\end{eq}\eq y\endeq",
                "(1); (2)"
            ),
            Case("an environment around a display leaves no group open", () =>
            {
                var uses = string.Concat(Enumerable.Repeat(@"\begin{eq}x\end{eq}", Limits.TexNesting + 1));
                Assert.Equal(
                    Limits.TexNesting + 1,
                    Load(@"\newenvironment{eq}{\begin{equation}}{\end{equation}}" + uses).Items.Count
                );
            }),
            Refuses("a macro that uses itself", @"\def\a{\a}\a", "limit"),
            Refuses("a macro that doubles", @"\def\a#1{\a{#1#1}}\a x", "limit"),
            Refuses("a name that nests", @"\def\a{\csname\a}\a", "limit"),
            Finds(
                "a verbatim command that is not closed hides nothing, and spoils no later line",
                $"\\verb|{Equation}\\lstinline[\n\\lstinline[x]|{Equation}|{Equation}",
                "(1); (2)"
            ),
            Refuses("a long display", @"\[" + new string('x', Limits.DisplayTokens + 1), "longer than the limit"),
            Refuses("deep groups", new string('{', Limits.TexNesting + 1), "limit"),
            Refuses("an open conditional", "\n\\iffalse", @":2: error: this conditional has no \fi"),
            Refuses("an open display", @"\begin{align}x", "never closed"),
            Refuses("a cycle", @"\input{main}", "includes itself"),
            Refuses("a missing part", @"\include{results}", "no file 'results'"),
            Refuses("a file outside the folder", @"\input{../other}", "outside"),
            Case("follows files in its folder, and no link out of it", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("paper/own.sty", @"\def\@name{Théorème}\newtheorem{thm}{\@name}");
                File.WriteAllText(scratch.PathOf("paper/part.tex"), "é\n" + Theorem, Encoding.Latin1);
                var manuscript = Manuscript.Load(
                    scratch.Write(
                        "paper/main.tex",
                        "\\usepackage{amsthm, own}\\input amssym.def\n\\input part\n\\include{part}"
                    )
                );
                Assert.Equal("Théorème 1; Théorème 2", Outline(manuscript));
                Assert.Equal(
                    (scratch.PathOf("paper/part.tex"), 2),
                    (manuscript.Items[0].File, manuscript.Items[0].Line)
                );
                Assert.Contains("amssym.def", Assert.Single(manuscript.Remarks));
                File.CreateSymbolicLink(scratch.PathOf("paper/link.tex"), scratch.Write("other.tex", Equation));
                Assert.Contains(
                    "outside",
                    Assert
                        .Throws<InputException>(() => Manuscript.Load(scratch.Write("paper/main.tex", @"\input{link}")))
                        .Message
                );
            })
        );

    private static Manuscript Load(string text)
    {
        using var scratch = new Scratch();
        return Manuscript.Load(scratch.Write("main.tex", text));
    }

    private static string Outline(Manuscript manuscript) =>
        string.Join(
            "; ",
            manuscript.Items.Select(item => string.Join(' ', [item.Heading.Replace("Equation ", ""), .. item.Labels]))
        );

    private static Test Finds(string name, string text, string outline) =>
        Case(name, () => Assert.Equal(outline, Outline(Load(text))));

    private static Test Reads(string name, string text, string math) =>
        Case(name, () => Assert.Equal(math, string.Concat(Load(text).MathOf("x").Select(token => token.Text))));

    private static Test Refuses(string name, string text, string cause) =>
        Case($"refuses {name}", () => Assert.Contains(cause, Assert.Throws<InputException>(() => Load(text)).Message));
}
