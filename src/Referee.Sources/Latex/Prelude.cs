namespace Referee.Sources.Latex;

/// <summary>The commands of LaTeX and its common packages that can be said in terms of the reader's own. It is read before the manuscript.</summary>
internal static class Prelude
{
    private const string Either = @"\expandafter\@firstoftwo\else\expandafter\@secondoftwo\fi";

    public const string Text = $$$$"""
        \makeatletter
        % LaTeX
        \def\empty{}\def\@empty{}\def\@gobble#1{}\def\@gobbletwo#1#2{}
        \def\@firstofone#1{#1}\def\@firstoftwo#1#2{#1}\def\@secondoftwo#1#2{#2}
        \def\@namedef#1{\expandafter\def\csname#1\endcsname}\def\@nameuse#1{\csname#1\endcsname}
        \def\@ifstar#1{\@ifnextchar*{\@firstoftwo{#1}}}
        \def\@testopt#1#2{\@ifnextchar[{#1}{#1[{#2}]}}
        \def\@dblarg#1{\@ifnextchar[{#1}{\@xdblarg{#1}}}\def\@xdblarg#1#2{#1[{#2}]{#2}}
        \def\@ifundefined#1#2#3{\ifcsdef{#1}{#3}{#2}}
        \def\maketitle{\@maketitle\relax}
        \def\InputIfFileExists#1#2{\IfFileExists{#1}{#2\input{#1}}}
        \def\NewCommandCopy#1#2{\let#1#2}\let\RenewCommandCopy\NewCommandCopy\let\LetLtxMacro\NewCommandCopy
        \let\protected@edef\edef \let\ltx@label\label \let\thlabel\label \let\slabel\label
        % xparse
        \def\IfNoValueTF#1{\@ifsame{#1}{\@novalue}}\def\IfValueTF#1#2#3{\IfNoValueTF{#1}{#3}{#2}}
        \def\IfNoValueT#1#2{\IfNoValueTF{#1}{#2}{}}\def\IfNoValueF#1{\IfNoValueTF{#1}{}}
        \let\IfValueT\IfNoValueF \let\IfValueF\IfNoValueT
        \def\IfBooleanTF#1{\@ifsame{#1}{\BooleanTrue}}
        \def\IfBooleanT#1#2{\IfBooleanTF{#1}{#2}{}}\def\IfBooleanF#1{\IfBooleanTF{#1}{}}
        % etoolbox and ifthen
        \let\newrobustcmd\newcommand \let\renewrobustcmd\renewcommand \let\csdef\@namedef \let\csuse\@nameuse
        \def\ifdef#1{\ifdefined#1{{{{Either}}}}}\def\ifundef#1#2#3{\ifdef{#1}{#3}{#2}}
        \def\ifcsdef#1{\ifcsname#1\endcsname{{{{Either}}}}}\let\ifcsundef\@ifundefined
        \def\ifstrempty#1{\@ifsame{#1}{}}\let\ifblank\ifstrempty \let\ifstrequal\@ifsame
        \def\newbool#1{\expandafter\newif\csname if#1\endcsname}\let\newboolean\newbool
        \def\setbool#1#2{\csname#1#2\endcsname}\let\setboolean\setbool
        \def\booltrue#1{\setbool{#1}{true}}\def\boolfalse#1{\setbool{#1}{false}}
        \def\ifbool#1{\csname if#1\endcsname{{{{Either}}}}}\def\notbool#1#2#3{\ifbool{#1}{#3}{#2}}
        \def\newtoggle#1{\newbool{@toggle#1}}\def\settoggle#1{\setbool{@toggle#1}}
        \def\toggletrue#1{\booltrue{@toggle#1}}\def\togglefalse#1{\boolfalse{@toggle#1}}
        \def\iftoggle#1{\ifbool{@toggle#1}}\def\nottoggle#1{\notbool{@toggle#1}}
        \makeatother
        """;
}
