using System.Text;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Referee.Sources.Csv;

/// <summary>
/// The first line of a CSV file that names the required columns under some separator. Whatever stands above it, such
/// as a title or a <c>sep=</c> line, is passed over.
/// </summary>
internal sealed partial record CsvHeader(char Separator, IReadOnlyList<string> Names, int Line)
{
    public const string Separators = ",;\t|";

    /// <summary>Whether blanks separate the names, whatever separates the cells of the rows.</summary>
    public bool IsSplitAtBlanks { get; init; }

    /// <summary>Goes no further through the candidates than the header.</summary>
    /// <exception cref="InputException">There is no such line, or it has a required name twice.</exception>
    public static CsvHeader Find(string path, IEnumerable<CsvHeader> candidates, IReadOnlyList<string> required)
    {
        var wanted = $"a header with the columns {string.Join(", ", required)}";
        (int Line, string[] Missing)? nearest = null;
        foreach (var header in candidates)
        {
            string[] missing = [.. required.Where(name => header.IndexOf(name) < 0)];
            if (missing.Length == 0)
                return
                    required.FirstOrDefault(name => header.Names.Count(other => SameName(name, other)) > 1) is { } twice
                    ? throw InputException.At(path, header.Line, $"two columns are named {twice}")
                    : header;
            if (missing.Length < (nearest?.Missing.Length ?? required.Count))
                nearest = (header.Line, missing);
        }
        throw nearest is var (at, lacking)
            ? InputException.At(path, at, $"expected {wanted}, but there is no column {string.Join(" or ", lacking)}")
            : InputException.At(path, 1, $"expected {wanted} within the first {Limits.CsvHeaderLine} lines");
    }

    /// <summary>The candidates of a whole text, whose later lines can also show that blanks separate the names.</summary>
    public static IEnumerable<CsvHeader> Candidates(string path, string text) =>
        Candidates(path, new StringReader(text)).Concat(BlankSeparated.Candidates(text));

    /// <summary>Each of the first lines, split at each separator. The text is read no further than the current line.</summary>
    public static IEnumerable<CsvHeader> Candidates(string path, TextReader text)
    {
        var separators = Separators;
        for (var number = 1; number <= Limits.CsvHeaderLine && ReadLine(path, text, number) is { } line; number++)
        {
            if (
                line.ToLowerInvariant().Trim('"')
                is ['s', 'e', 'p', '=', > ' ' and <= '~' and not '"' and var declared, ..]
            )
                separators = declared + Separators;
            foreach (var separator in separators)
                if (Split(line.TrimStart('#'), separator) is { } names)
                    yield return new(separator, names, number);
        }
    }

    public static bool SameName(ReadOnlySpan<char> name, ReadOnlySpan<char> other) =>
        name.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a cell is a number or a signature, and so no name.</summary>
    public static bool IsFigure(string cell) => Figure().IsMatch(cell);

    /// <summary>Whether a line is only drawn, as under the header of a table in Markdown.</summary>
    public static bool IsRule(string line) =>
        line.All("-=+:| \t".Contains) && (line.Contains("---") || line.Contains("==="));

    /// <summary>How rows are split: cells keep their quotes, and a row may have any number of them.</summary>
    public static SepReaderOptions Syntax(char separator) =>
        new(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true };

    /// <summary>A cell without its quotes, and without the spaces inside or outside them.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> cell) =>
        cell.Trim() is ['"', .. var quoted, '"'] ? quoted.Trim() : cell.Trim();

    public int IndexOf(string name) => Names.ToList().FindIndex(other => SameName(name, other));

    /// <summary>Null if there are too many names for a header. A spreadsheet may add any number of empty cells.</summary>
    public static string[]? Split(string line, char separator)
    {
        using var reader = Syntax(separator).FromText(line);
        var (cells, named) = (new string[reader.MoveNext() ? reader.Current.ColCount : 0], 0);
        for (var column = 0; column < cells.Length; column++)
            if ((cells[column] = Bare(reader.Current[column].Span).ToString()) != "" && ++named > Limits.CsvColumns)
                return null;
        return cells;
    }

    private static string? ReadLine(string path, TextReader text, int number)
    {
        var line = new StringBuilder();
        int letter;
        while ((letter = text.Read()) is not (-1 or '\n' or '\r'))
        {
            if (letter == 0)
                throw InputException.At(path, number, "this is not a text file; save the table as CSV");
            if (line.Append((char)letter).Length > Limits.CsvHeaderLength)
                throw InputException.At(
                    path,
                    number,
                    $"the line is longer than the limit of {Limits.CsvHeaderLength:N0} characters"
                );
        }
        if (letter == '\r' && text.Peek() == '\n')
            text.Read();
        return letter < 0 && line.Length == 0 ? null : line.Replace("\uFEFF", "").ToString();
    }

    [GeneratedRegex(@"\A([0-9][0-9.,]*\z|[Cc] ?\( *[0-9])")]
    private static partial Regex Figure();
}
