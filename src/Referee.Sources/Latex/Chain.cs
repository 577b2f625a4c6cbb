namespace Referee.Sources.Latex;

/// <summary>One row of a displayed formula. A display that has one number is one row.</summary>
internal sealed class Row(TexToken start)
{
    public TexToken Start => start;

    public List<TexToken> Tokens { get; } = [];

    public List<string> Labels { get; } = [];

    /// <summary>Its tag, or what the counter gave it.</summary>
    public string? Number { get; set; }

    /// <summary>Whether it takes a number from the equation counter, unless it has a tag.</summary>
    public bool Counts { get; set; }

    public bool IsNumbered => Number is not null;
}

/// <summary>Finds the rows that make one formula with a given row, so that a formula is never read in part.</summary>
internal static class Chain
{
    private static readonly string[] Relations =
        @"= < > : \le \leq \leqslant \ge \geq \geqslant \ne \neq \equiv \approx \sim \simeq \cong \coloneqq".Split(' ');

    private static readonly string[] Operators = @"+ - / * \times \cdot \pm \mp \div".Split(' ');
    private static readonly string[] Layout =
    [
        " ",
        .. @"{ } ~ \quad \qquad \, \; \: \! \displaystyle".Split(' '),
        @"\ ",
    ];

    private enum Link
    {
        None,

        /// <summary>The row is the next step, such as <c>= c</c>.</summary>
        Step,

        /// <summary>The line breaks in the middle of an expression.</summary>
        Broken,
    }

    public static List<TexToken> Around(IReadOnlyList<Row> rows, int index)
    {
        List<Link> links = [Link.None, .. rows.Zip(rows.Skip(1), Between), Link.None];
        var (first, last) = (index, index);
        while (links[first] == Link.Broken || links[first] == Link.Step && !EndsNumbered(first - 1))
            first--;
        while (links[last + 1] == Link.Broken)
            last++;
        // The steps that follow belong to the next number, if the chain has one.
        var end = links.IndexOf(Link.None, last + 1);
        if (!rows.Take(end).Skip(last + 1).Any(row => row.IsNumbered))
            last = end - 1;
        return Joined(rows, first, last);

        bool EndsNumbered(int row) => rows[row].IsNumbered || links[row] == Link.Broken && EndsNumbered(row - 1);
    }

    /// <summary>Every formula of a display. A chain is one formula, however many numbers it has.</summary>
    public static IEnumerable<List<TexToken>> All(IReadOnlyList<Row> rows)
    {
        for (int first = 0, last = 0; last < rows.Count; last++)
            if (last + 1 == rows.Count || Between(rows[last], rows[last + 1]) == Link.None)
            {
                yield return Joined(rows, first, last);
                first = last + 1;
            }
    }

    public static List<TexToken> Trimmed(List<TexToken> tokens) =>
        tokens[Math.Max(0, tokens.FindIndex(IsVisible))..(tokens.FindLastIndex(IsVisible) + 1)];

    private static List<TexToken> Joined(IReadOnlyList<Row> rows, int first, int last)
    {
        List<TexToken> tokens = [.. rows[first].Tokens];
        foreach (var row in rows.Take(last + 1).Skip(first + 1))
            tokens.AddRange([row.Start.As(@"\\"), .. row.Tokens]);
        return Trimmed(tokens);
    }

    private static bool IsVisible(TexToken token) => token.Text != " ";

    private static Link Between(Row above, Row row)
    {
        var cells = Symbols(row);
        var symbols = cells.FindAll(symbol => symbol != "&");
        if (symbols is not [var opening, ..] || Symbols(above).FindLast(symbol => symbol != "&") is not { } ending)
            return Link.None;
        if (Relations.Contains(opening))
            return Link.Step;
        if (Operators.Contains(ending) || Relations.Contains(ending))
            return Link.Broken;
        if (ending is "," or "." or ";")
            return Link.None;
        var carriesOn = cells[0] == "&" && Operators.Contains(opening);
        return carriesOn || !HasRelation(symbols) && !(above.IsNumbered && row.IsNumbered) ? Link.Broken : Link.None;
    }

    private static List<string> Symbols(Row row)
    {
        List<string> symbols = [];
        var hiddenDepth = -1;
        // Subscripts, phantoms and spaces say nothing of how rows join: the = in \sum_{i=1} is no relation of the row.
        foreach (var token in row.Tokens.Where(IsVisible))
            if (hiddenDepth >= 0)
                hiddenDepth = hiddenDepth + TexInput.BraceChange(token) is > 0 and var depth ? depth : -1;
            else if (token.Text is "_" or "^" or @"\phantom" or @"\hphantom" or @"\hspace")
                hiddenDepth = 0;
            else if (!Layout.Contains(token.Text))
                symbols.Add(token.Text);
        return symbols;
    }

    private static bool HasRelation(List<string> symbols) => symbols.Exists(Relations.Contains);
}
