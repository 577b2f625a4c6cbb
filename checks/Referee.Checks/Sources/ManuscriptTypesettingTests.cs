namespace Referee.Checks.Sources;

/// <summary>In each form that is followed, Referee finds the labels and numbers of pdflatex. A label <c>no:...</c> needs no claim.</summary>
public static class ManuscriptTypesettingTests
{
    public static Test Tests =>
        Group(
            "Sources/Manuscript/Typesetting",
            [
                Agrees(
                    "labels that need no claim",
                    @"\usepackage{subcaption,enumitem,listings,xcolor,titlesec}\titleformat{\section}{\bfseries}{}{0pt}{}\numberwithin{thm}{section}"
                        + @"\newlist{axioms}{enumerate}{1}\setlist[axioms]{label=A\arabic*}\newenvironment{steps}{\begin{enumerate}}{\end{enumerate}}",
                    """
                    \section{One\label{no:a}} Text\label{no:page}\footnote{\label{no:b}}. \subsection*{Two}\label{no:c}
                    \begin{figure}\begin{subfigure}{1cm}\caption{x}\label{no:d}\end{subfigure}\caption{y\label{no:e}}\end{figure}
                    \begin{table}\label{no:f}\end{table} \begin{center}\captionof{table}{z}\label{no:g}\end{center}
                    \begin{enumerate}[label=(i)]\item\label{no:h}\end{enumerate}\begin{steps}\item\label{no:i}\end{steps}
                    \begin{axioms}\item\label{no:j}\end{axioms} \textcolor{red}{\label{no:k}}
                    \begin{thm}[A name\label{a}]x\footnote{\label{no:l}}\end{thm}\begin{proof}\label{no:m}\end{proof}
                    \begin{lstlisting}[caption=x,label=no:n]
                    \label{quoted}
                    \end{lstlisting}
                    """
                ),
                Agrees(
                    "theorems in frames and boxes",
                    """
                    \usepackage{mdframed,tcolorbox}\tcbuselibrary{theorems}
                    \newmdtheoremenv[linewidth=1pt]{fact}[thm]{Fact}\mdtheorem{law}{Law}[section]
                    \newtcbtheorem[number within=section]{boxthm}{Theorem}{colback=white}{box}
                    """,
                    """
                    \section{A}\begin{thm}\label{a}\end{thm}\begin{fact}\label{b}x\end{fact}\begin{law}\label{c}x\end{law}
                    \begin{boxthm}{A title}{d}x\end{boxthm}\begin{boxthm}[label=e]{}{}x\end{boxthm}
                    """
                ),
                Agrees(
                    "thmtools",
                    @"\usepackage{thmtools,thm-restate}\declaretheorem[name={Lemma, weak},sibling=thm]{lem}",
                    @"\begin{lem}[name=x,label=a]x\end{lem}\begin{restatable}[A name]{thm}{again}\label{b}x\end{restatable}\begin{lem}\label{c}\end{lem}"
                ),
                Agrees(
                    "theorems begun by commands",
                    """
                    \newtheorem{core}{Theorem}\newenvironment{lettered}[1]{\renewcommand\thecore{#1}\core}{\endcore}
                    \newenvironment{twice}{\lettered{Z}}{\endlettered}\let\other\thm\let\endother\endthm
                    \let\plain\thm\let\endplain\endthm\renewenvironment{thm}{\plain\small}{\endplain}
                    """,
                    """
                    \begin{lettered}{B}\label{a}\end{lettered}\begin{twice}\label{b}\end{twice}\label{no:a}
                    \begin{other}\label{c}\end{other}\begin{thm}\label{d}\end{thm}{\core x\label{e}\par}\label{no:b}
                    """
                ),
                Agrees(
                    "results numbered by hand",
                    @"\newcounter{lemma}\newenvironment{lem}{\refstepcounter{lemma}\par\textbf{Lemma \thelemma.}}{}\newtheorem{comment}{Comment}",
                    """
                    \begin{lem}\label{a}\end{lem} \refstepcounter{thm}\textbf{Theorem \thethm.}\label{b} \label{no:a}
                    \refstepcounter{equation}\label{c} \begin{comment}\label{d}\end{comment}
                    """
                ),
                Agrees(
                    "xparse and environ",
                    """
                    \usepackage{environ}\NewEnviron{aside}{}\NewEnviron{shown}[1]{\begin{thm}\label{#1}\BODY\end{thm}}
                    \NewDocumentEnvironment{key}{o m}{\IfNoValueTF{#1}{\begin{thm}}{\begin{thm}[#1]}}{\label{#2}\end{thm}}
                    \NewDocumentEnvironment{whole}{+b}{\begin{equation}#1\end{equation}}{}
                    \NewDocumentCommand\eq{s O{x} d() m}{\IfBooleanTF{#1}{\[#2\]}{\begin{equation}#2\IfValueT{#3}{\tag{#3}}\label{#4}\end{equation}}}
                    """,
                    """
                    \begin{key}{a}x\end{key}\begin{key}[n]{b}x\end{key}\eq*{starred}\eq[y]{c}\eq(T){d}\begin{whole}x\label{e}\end{whole}
                    \begin{aside}\begin{thm}\label{dropped}\end{thm}\end{aside}\begin{shown}{f}x\end{shown}
                    """
                ),
                Agrees(
                    "displays of packages",
                    @"\usepackage{empheq,cases}\newenvironment{family}{\subequations}{\endsubequations}",
                    """
                    \begin{numcases}{f=}0 & if $n=0$\label{a}\\ 1 & else\nonumber\\ 2 & or\label{b}\end{numcases}
                    \begin{subnumcases}{g=}0 & x\label{c}\\ 1 & y\label{d}\end{subnumcases}
                    \begin{empheq}[left=\empheqlbrace]{align}x&=1\label{e}\\y&=2\label{f}\end{empheq}
                    \begin{empheq}{alignat*=1}x&=1\end{empheq}\begin{family}\begin{equation}x\label{g}\end{equation}\end{family}
                    """
                ),
                Agrees(
                    "breqn",
                    @"\usepackage{breqn}",
                    @"\begin{dmath}[label={a}]x=1\end{dmath}\begin{dmath}y=2\label{b}\end{dmath}"
                ),
                Agrees(
                    "imports",
                    @"\usepackage{import}",
                    """
                    \subimport{one/}{start}\import{one/two/}{last}\input{same}
                    \InputIfFileExists{extra}{\section{A}\label{no:a}}{\label{not}}\InputIfFileExists{absent}{\label{not}}{\label{no:b}}
                    \IfFileExists{absent.tex}{\input{absent}}{}\include{\jobname-end}
                    """,
                    ("one/start.tex", Theorem("a") + @"\input{same}\subimport{two}{deep}\input{top}"),
                    ("one/same.tex", Theorem("b")),
                    ("one/two/deep.tex", Theorem("c")),
                    ("one/two/last.tex", Theorem("d")),
                    ("top.tex", Theorem("e")),
                    ("same.tex", Theorem("f")),
                    ("extra.tex", Theorem("g")),
                    ("main-end.tex", Theorem("h"))
                ),
                Agrees(
                    "parts that are documents",
                    @"\usepackage{standalone,subfiles}",
                    @"\subfile{parts/one}\input{two}" + Theorem("d"),
                    (
                        "parts/one.tex",
                        $"\\documentclass[../main]{{subfiles}}\n\\begin{{document}}{Theorem("a")}\\input{{inner}}\n\\end{{document}}\n"
                    ),
                    ("parts/inner.tex", Theorem("b")),
                    (
                        "two.tex",
                        $"\\documentclass{{standalone}}\\setcounter{{thm}}{{7}}\n\\begin{{document}}{Theorem("c")}\n\\end{{document}}\n"
                    )
                ),
                Agrees(
                    "macros that look ahead",
                    """
                    \makeatletter\def\st{\@ifnextchar[{\st@}{\st@[a]}}\def\st@[#1]{\begin{thm}\label{#1}\end{thm}}
                    \def\eq{\@ifstar{\@gobble}{\eq@}}\def\eq@#1{\begin{equation}x\label{#1}\end{equation}}
                    \def\pk{\futurelet\next\pk@}\def\pk@{\ifx\next[\expandafter\st@\else\expandafter\eq@\fi}\makeatother
                    """,
                    @"\st \st [b] \eq*{not} \eq{c} \pk[d] \pk{e}"
                ),
                Agrees(
                    "conditionals",
                    @"\usepackage{ifthen,etoolbox}\newboolean{full}\setboolean{full}{true}\newtoggle{short}\def\version{2}"
                        + @"\newcommand{\opt}[1]{\if\relax\detokenize{#1}\relax\else\begin{thm}\label{#1}\end{thm}\fi}",
                    """
                    \ifthenelse{\boolean{full}}{\opt{a}}{\opt{not}} \iftoggle{short}{\opt{not}}{\opt{b}}
                    \ifthenelse{\equal{\version}{1}}{\opt{not}}{} \unless\iftrue\opt{not}\else\opt{c}\fi
                    \ifcase\version\opt{not}\or\opt{not}\or\opt{d}\else\opt{not}\fi
                    \ifnum\version=1\else\opt{e}\fi \ifodd\version\opt{not}\fi \opt{}\opt{f}
                    """
                ),
                Agrees(
                    "a loop that only TeX can end",
                    @"\newcount\n\n=3 \def\dots{\ifnum\n>0 .\advance\n-1 \dots\fi}",
                    @"\dots" + Theorem("a")
                ),
                Agrees(
                    "a macro whose use cannot be matched",
                    @"\def\one[#1]{}\def\far#1\stop{}\def\two{\ifdim1pt<0pt \one\far\fi}",
                    "\\two\n\\begin{verbatim}\n\\label{quoted}\n\\end{verbatim}\n\\two" + Theorem("a")
                ),
                Agrees(
                    "definitions in both branches of a guess",
                    @"\ifdim1pt>0pt \newcommand{\st}[1]{\begin{thm}\label{#1}\end{thm}}\else\newcommand{\st}[1]{\label{#1}}\input{glyphtounicode}\fi",
                    $@"\st{{a}}\ifdim1pt>0pt {Theorem("b")}\else{Theorem("b")}\fi"
                ),
                Agrees(
                    "environments that hide their text",
                    @"\usepackage{verbatim,fancyvrb}\newenvironment{hide}{\comment}{\endcomment}"
                        + @"\newenvironment{code}{\VerbatimEnvironment\begin{Verbatim}}{\end{Verbatim}}",
                    $"\\begin{{hide}}\n{Theorem("not")}\n\\end{{hide}}\n\\begin{{code}}\n{Theorem("not")}\n\\end{{code}}\n{Theorem("a")}"
                ),
                Agrees(
                    "text that is excluded on a guess",
                    @"\usepackage{comment}\ifdim1pt<0pt \excludecomment{extra}\else\includecomment{extra}\fi",
                    $"\\begin{{extra}}\n{Theorem("a")}\n\\end{{extra}}\n"
                ),
                Agrees(
                    "text that is kept for the title",
                    @"\makeatletter\def\summary#1{\def\@summary{#1}}\def\@maketitle{\@summary}\makeatother",
                    $@"\summary{{{Theorem("a")}}}\maketitle"
                ),
            ]
        );

    private static string Theorem(string label) => $@"\begin{{thm}}\label{{{label}}}x\end{{thm}}";

    private static Test Agrees(string name, string preamble, string body, params (string, string)[] files) =>
        Case(name, () => TypesetPaper.Of(preamble, body, files).AssertAgreement());
}
