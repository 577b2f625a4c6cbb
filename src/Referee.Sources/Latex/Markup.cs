namespace Referee.Sources.Latex;

/// <summary>The environments and commands that are known to state no result. Any other could be a theorem of some package.</summary>
internal static class Markup
{
    private static readonly HashSet<string> Floats = Words(
        """
        figure table algorithm algorithm2e algorithmic procedure listing longtable subfigure subtable wrapfigure wraptable
        sidewaysfigure sidewaystable SCfigure marginfigure margintable
        """
    );

    private static readonly HashSet<string> Proofs = Words(
        "proof Proof pf myproof subproof claimproof proofsketch IEEEproof"
    );

    private static readonly HashSet<string> NumberedLists = Words("enumerate compactenum inparaenum asparaenum");

    private static readonly HashSet<string> Layout = Words(
        """
        document abstract frontmatter titlepage keyword keywords appendix appendices subappendices thebibliography refsection
        acknowledgment acknowledgments acknowledgement acknowledgements acks
        itemize description list trivlist compactitem compactdesc quote quotation verse
        center flushleft flushright minipage multicols landscape widetext adjustbox adjustwidth sloppypar samepage
        spacing singlespace onehalfspace doublespace linenumbers linenomath otherlanguage CJK frame columns column
        tabular tabularx tabbing threeparttable tablenotes picture tikzpicture scope framed shaded mdframed tcolorbox
        math dgroup em it sl bf rm sf itshape tiny scriptsize footnotesize small normalsize large Large
        """
    );

    private static readonly HashSet<string> Headings = Commands(
        "part chapter section subsection subsubsection @startsection"
    );

    private static readonly HashSet<string> Captions = Commands(
        "caption captionof subcaption subcaptionbox subfloat subfigure"
    );

    private static readonly HashSet<string> Emphasis = Commands(
        "textbf textsc textit textsl emph underline bf sc it sl em bfseries scshape itshape paragraph subparagraph"
    );

    private static readonly HashSet<string> Plain = Commands(
        """
        textrm textsf texttt textup textnormal text rm sf tt upshape normalfont color textcolor colorbox hl uline
        tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
        mbox makebox fbox framebox parbox hbox vbox raisebox resizebox scalebox rotatebox centerline centering multicolumn
        par item noindent indent relax protect newline newpage clearpage smallskip medskip bigskip vspace hspace hfill quad qquad
        smallbreak medbreak bigbreak goodbreak leavevmode
        title author date thanks maketitle footnote footnotetext marginpar texorpdfstring phantomsection addcontentsline
        cite citep citet ref eqref pageref cref Cref autoref index url href includegraphics added replaced
        twocolumn afterpage AtBeginDocument AtEndDocument pdfoutput NewDocumentCommand
        """
    );

    public static bool IsFloat(string environment) => Floats.Contains(environment.TrimEnd('*'));

    public static bool IsProof(string environment) =>
        Proofs.Contains(environment.TrimEnd('*'))
        || environment.StartsWith("proofof", StringComparison.OrdinalIgnoreCase);

    public static bool IsNumberedList(string environment) => NumberedLists.Contains(environment.TrimEnd('*'));

    public static bool IsLayout(string environment) => Layout.Contains(environment.TrimEnd('*'));

    public static bool IsHeading(string command) => Headings.Contains(command);

    public static bool IsCaption(string command) => Captions.Contains(command);

    /// <summary>Whether a command could set the word "Theorem" as a heading.</summary>
    public static bool IsEmphasis(string command) => Emphasis.Contains(command);

    /// <summary>Whether a label in the command's argument belongs to whatever stands around the command.</summary>
    public static bool IsHarmless(string command) =>
        Plain.Contains(command) || IsEmphasis(command) || IsCaption(command);

    /// <summary>Whether a command is named like a test, whose arguments are its branches.</summary>
    public static bool IsTest(string command) =>
        command != @"\iff" && command.TrimStart('\\', '@').StartsWith("if", StringComparison.OrdinalIgnoreCase);

    private static HashSet<string> Words(string text) =>
        [.. text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)];

    private static HashSet<string> Commands(string text) => [.. Words(text).Select(word => $@"\{word}")];
}
