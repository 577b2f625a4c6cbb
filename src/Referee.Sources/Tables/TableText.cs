using System.Text;
using Referee.Sources.Csv;

namespace Referee.Sources.Tables;

/// <summary>What all published tables share: their encoding, a header in two languages, and columns that have names.</summary>
public static class TableText
{
    /// <summary>For a file that is not Unicode. Figures are the same in every code page, so only names depend on it.</summary>
    public static Encoding Legacy { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    /// <summary>The cells of the named columns in each row of any table.</summary>
    /// <exception cref="InputException">A column is missing, or a row cannot be split.</exception>
    public static List<(long Line, string[] Cells)> Columns(string path, string text, IReadOnlyList<string> names)
    {
        text = GraphCell.Quoted(text);
        var header = CsvHeader.Find(path, new StringReader(text), names);
        using var cells = new CsvTable(path, text, header);
        int[] columns = [.. names.Select(cells.Column)];
        List<(long, string[])> rows = [];
        while (cells.Read())
            rows.Add((cells.Line, [.. columns.Select(column => $"{cells.Cell(column)}")]));
        return rows;
    }

    /// <summary>Whether the current row stands right under the header and, like it, has a different word in each cell.</summary>
    internal static bool IsSecondHeader(CsvTable cells, CsvHeader header)
    {
        if (cells.Line != header.Line + 1)
            return false;
        List<string> words = [.. header.Names.Select((_, column) => $"{cells.Cell(column)}")];
        return words.Distinct().Count() == words.Count
            && words.TrueForAll(word => word is [var first, ..] && char.IsLetter(first) && !word.Any(char.IsDigit));
    }
}
