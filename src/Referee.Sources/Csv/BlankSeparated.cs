using System.Text;
using System.Text.RegularExpressions;

namespace Referee.Sources.Csv;

/// <summary>
/// Tables whose header has only blanks between its names, as programs print them. The rows may have blanks too, or an
/// ordinary separator. Blanks cannot show an empty cell, so such a row must have exactly one cell for each name.
/// </summary>
internal static partial class BlankSeparated
{
    public const char Separator = ' ';

    // Blanks within quotation marks or brackets separate nothing.
    private const string Word = @"(?>""[^""]*""|\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|[^ \t])+";

    /// <summary>The first lines that could be such a header, or such a row, with the separator of the rows.</summary>
    public static IEnumerable<CsvHeader> Candidates(string text)
    {
        var lines = Lines(text)
            .Take(Limits.CsvHeaderLine + 1)
            .TakeWhile(line => line.Length <= Limits.CsvHeaderLength)
            .Select(line => HasFewWords(line) ? line : "")
            .ToList();
        foreach (var (index, line) in lines.Take(Limits.CsvHeaderLine).Index())
        {
            var heading = line.TrimStart('#');
            var row = IsRow(line) ? line : lines.Skip(index + 1).FirstOrDefault(HasCells);
            var isHeading = !Words().Matches(heading).Any(word => HasSeparator(word.Value)) && !heading.Contains('\t');
            if ((isHeading || IsRow(line)) && row is not null && Fitted(heading, row, index + 1) is { } header)
                yield return header;
        }
    }

    /// <summary>The text with a tab for each blank that separates the cells of a row.</summary>
    /// <exception cref="InputException">A row has too many cells, or too few.</exception>
    public static string WithTabs(string path, string text, CsvHeader header)
    {
        var tabbed = new StringBuilder();
        foreach (var (index, line) in Lines(text).Index())
        {
            if (index >= header.Line && HasCells(line))
            {
                var cells = Splittings(line).FirstOrDefault(cells => cells.Length == header.Names.Count)
                    ?? throw InputException.At(
                        path,
                        index + 1,
                        $"the row has {Words().Count(line)} cells, but the header has {header.Names.Count}; where blanks "
                            + "separate them, no cell may be empty, and a name or a list with a blank in it needs quotation marks"
                    );
                tabbed.AppendJoin('\t', cells.Select(cell => cell.Replace('\t', ' ')));
            }
            tabbed.Append('\n');
        }
        return tabbed.ToString();
    }

    private static CsvHeader? Fitted(string heading, string row, int line)
    {
        foreach (var names in Splittings(heading).Where(names => names.Length > 1))
        {
            if (IsRow(row) && Splittings(row).Any(cells => cells.Length == names.Length))
                return Header(Separator, names);
            foreach (var separator in CsvHeader.Separators.Where(_ => row != heading))
            {
                var cells = CsvHeader.Split(row.TrimEnd().TrimEnd(separator), separator);
                if (cells?.Length == names.Length && cells.Any(CsvHeader.IsFigure))
                    return Header(separator, names);
            }
        }
        // The reading of the rows will say that they do not fit.
        var words = Split(Words(), heading);
        return IsRow(row) && words.Length > 1 ? Header(Separator, words) : null;

        CsvHeader Header(char separator, string[] names) =>
            new(separator, [.. names.Select(name => CsvHeader.Bare(name).ToString())], line) { IsSplitAtBlanks = true };
    }

    // In aligned columns a single blank may be part of a cell, so wider gaps are tried first.
    private static IEnumerable<string[]> Splittings(string line) =>
        new[] { Phrases(), Words() }.Select(cell => Split(cell, line));

    // One cell past the limit is enough to show that a row fits no header.
    private static string[] Split(Regex cell, string line) =>
        [.. cell.Matches(line).Take(Limits.CsvColumns + 1).Select(match => match.Value)];

    private static bool HasFewWords(string line) => Words().Count(line) <= Limits.CsvColumns;

    // A comma within a word may be a decimal one, but at its end it separates cells.
    private static bool IsRow(string line)
    {
        var words = Split(Words(), line);
        return words.Length > 1
            && words.Any(CsvHeader.IsFigure)
            && !words.Any(word => word is [',', ..] or [.., ','] || HasSeparator(word.Replace(",", "")));
    }

    private static bool HasSeparator(string word) =>
        Enclosed().Replace(word, "").AsSpan().ContainsAny(CsvHeader.Separators);

    private static bool HasCells(string line) =>
        Words().Match(line.Trim('\uFEFF', '\x1A')) is { Success: true } first
        && !CsvTable.IsComment(first.Value)
        && !CsvHeader.IsRule(line);

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    [GeneratedRegex(Word)]
    private static partial Regex Words();

    [GeneratedRegex($"{Word}( {Word})*")]
    private static partial Regex Phrases();

    [GeneratedRegex(@"""[^""]*""|\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")]
    private static partial Regex Enclosed();
}
