using Referee.Sources.Latex;

namespace Referee.Checks.Sources;

/// <summary>Where pdflatex makes the label <c>x</c> in a form that is not followed, Referee reports it, or what hides it.</summary>
public static class UnaccountedLabelTests
{
    private const string Hidden = @"\begin{thm}\label{x}\end{thm}";

    private const string OwnClass = """
        \DeclareOption*{}\ProcessOptions\LoadClass{article}\newtheorem{thm}{Theorem}\newtheorem{fact}{Fact}
        \newcommand{\result}[1]{\begin{thm}#1\end{thm}}
        \let\lab\label \newcommand{\numbered}[1]{\begin{equation}y\lab{#1}\end{equation}}
        \newenvironment{named}[1]{\begin{thm}\label{#1}}{\end{thm}}
        \newcommand{\bring}[1]{\input{#1}}
        """;

    public static Test Tests =>
        Group(
            "Sources/Manuscript/Unaccounted",
            [
                InClass("an unknown environment", @"\begin{fact}\label{x}\end{fact}", "x"),
                InClass(
                    "a part of an unknown environment",
                    @"\begin{fact}\begin{enumerate}\item\label{x}\end{enumerate}\end{fact}",
                    "x"
                ),
                InClass(
                    "an unknown environment in a theorem",
                    @"\begin{theorem}\begin{fact}\label{x}\end{fact}\end{theorem}",
                    "x"
                ),
                InClass("an unknown command", @"\result{So.\label{x}}", "x"),
                InClass("a command of the class that makes a label", @"\numbered{x}", @"\numbered"),
                InClass("an environment of the class that makes a label", @"\begin{named}{x}\end{named}", "named"),
                InClass("a command of the class that reads a file", @"\bring{part}", @"\bring"),
                Reports(
                    "an environment made by hand",
                    @"\newenvironment{main}{\subsection*{Main result}}{}",
                    @"\begin{main}\label{x}\end{main}",
                    "x"
                ),
                Reports(
                    "a heading typed by hand",
                    "",
                    "{\\bf Lemma A.} So.\\label{x}\n\n\\emph{Lemma} A\n\n\\label{page}",
                    "x"
                ),
                Reports("an unknown counter", @"\newcounter{k}", @"\refstepcounter{k}\label{x}", "x"),
                Reports(
                    "an option of a box",
                    @"\usepackage{tcolorbox}\newtcolorbox[auto counter]{res}[1][]{#1}",
                    @"\begin{res}[label=x]y\end{res}",
                    "x"
                ),
                Reports("text between rows", "", @"\begin{align}a\\\intertext{so\label{x}}b\end{align}", "x"),
                Reports("a group with no equation", "", @"\begin{subequations}\label{x}y\end{subequations}", "x"),
                Reports("the other branch of a guess", "", $@"\ifdim1pt<0pt \else{Hidden}\fi", "x"),
                Reports("a test of what a package defines", "", $@"\ifdefined\binom{Hidden}\fi", "x"),
                Reports(
                    "a switch set in a guess",
                    @"\newif\iflong\ifx\binom\undefined\else\longtrue\fi",
                    $@"\iflong{Hidden}\fi",
                    "x"
                ),
                Reports(
                    "an argument dropped on a guess",
                    @"\ifdim1pt<0pt \def\opt#1{}\else\def\opt#1{#1}\fi",
                    $@"\opt{{{Hidden}}}",
                    "x"
                ),
                Reports(
                    "a macro in the other branch",
                    @"\def\st{\inner}\def\inner#1{\begin{thm}\label{#1}\end{thm}}",
                    @"\ifdim1pt<0pt \else\st{x}\fi",
                    @"\st"
                ),
                Reports("a file in the other branch", "", @"\ifdim1pt<0pt \else\input{part}\fi", "part"),
                Reports("an end that is a guess", "", $@"\ifdim1pt<0pt \end{{document}}\fi{Hidden}", "x"),
                Reports(
                    "a computed name of a file",
                    @"\usepackage{pgffor}",
                    @"\foreach\f in {part}{\input{\f}}",
                    @"\f"
                ),
                Reports(
                    "an unknown inclusion",
                    @"\usepackage{catchfile}",
                    @"\CatchFileDef{\got}{part.tex}{}\got",
                    "part.tex"
                ),
                Reports(
                    "a macro that cannot be expanded",
                    @"\NewDocumentCommand\st{v}{\begin{thm}\label{#1}\end{thm}}",
                    @"\st|x|",
                    @"\st"
                ),
                Reports(
                    "a redefined label",
                    @"\makeatletter\def\label#1{\immediate\write\@auxout{\string\newlabel{#1}{{1}{1}}}}\makeatother",
                    Hidden,
                    "x"
                ),
            ]
        );

    private static Test InClass(string name, string body, string reported) =>
        Reports(name, @"\documentclass{own}\newtheorem{theorem}{Theorem}", body, reported);

    private static Test Reports(string name, string preamble, string body, string reported) => Case(name, () =>
        {
            var paper = TypesetPaper.Of(preamble, body, ("part.tex", Hidden), ("own.cls", OwnClass));
            Assert.Contains("x", paper.Typeset.Keys);
            Assert.Equal([reported], paper.Unaccounted);
            var item = paper.Read.Items.Single(item => item.Kind == ItemKind.Unaccounted);
            Assert.Equal(("main.tex", 4), (Path.GetFileName(item.File), item.Line));
        });
}
