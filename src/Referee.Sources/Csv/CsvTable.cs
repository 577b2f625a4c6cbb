using System.Text;
using nietras.SeparatedValues;

namespace Referee.Sources.Csv;

/// <summary>
/// Streams the rows of a CSV file as people and spreadsheets save it. Columns are found by name, in any order and case.
/// Blank rows, <c>#</c> comments and repeats of the header are skipped. Every failure names its file and line.
/// </summary>
public sealed class CsvTable : IDisposable
{
    private const int BufferBytes = 1 << 16;
    private const int LongestQuotation = 40;
    private readonly string _path;
    private readonly TextReader _text;
    private readonly CsvHeader _header;
    private SepReader? _rows;
    private long _nextLine;

    /// <summary>Opens a file or a pipe, and finds the header that has the required columns.</summary>
    /// <exception cref="InputException">The file cannot be read, or has no such header.</exception>
    public CsvTable(string path, params IReadOnlyList<string> required)
    {
        (_path, _text) = (path, Decoded(TextFile.Open(path)));
        try
        {
            _header = CsvHeader.Find(path, _text, required);
        }
        catch
        {
            _text.Dispose();
            throw;
        }
        (Line, _nextLine) = (_header.Line, _header.Line + 1);
    }

    /// <summary>The rows of a text that follow a header found in it.</summary>
    internal CsvTable(string path, string text, CsvHeader header)
    {
        (_path, _text, _header) = (path, new StringReader(text), header);
        for (var line = 0; line < header.Line; line++)
            _text.ReadLine();
        (Line, _nextLine) = (header.Line, header.Line + 1);
    }

    /// <summary>The line of the file on which the current row starts, from 1.</summary>
    public long Line { get; private set; }

    private SepReader.Row Row => _rows!.Current;

    /// <summary>The place of a column, or -1 if the header lacks it.</summary>
    public int Column(string name) => _header.IndexOf(name);

    /// <summary>Moves to the next row of data; false at the end.</summary>
    public bool Read()
    {
        while (ReadRecord())
            if (IsData())
            {
                for (var column = _header.Names.Count; column < Row.ColCount; column++)
                    if (!Cell(column).IsEmpty)
                        throw Error($"the row has {Row.ColCount} cells, but the header has {_header.Names.Count}");
                return true;
            }
        return false;
    }

    /// <summary>A cell of the current row, trimmed and unquoted, until the next read. It is empty if the row ends before it.</summary>
    public ReadOnlySpan<char> Cell(int column) => column < Row.ColCount ? CsvHeader.Bare(Row[column].Span) : [];

    /// <summary>The whole number in a cell of the current row.</summary>
    public int Integer(int column) => Integer(column, Cell(column));

    /// <summary>The whole number in a part of a cell.</summary>
    public int Integer(int column, ReadOnlySpan<char> text) =>
        CsvNumber.ParseInteger(text, _header.Separator, out var value) is { } fault
            ? throw Error(column, text, fault)
            : value;

    /// <summary>The error for a cell of the current row, or a part of one.</summary>
    public InputException Error(int column, ReadOnlySpan<char> text, string fault)
    {
        var quoted = text.Length > LongestQuotation ? $"{text[..LongestQuotation]}..." : $"{text}";
        return Error($"{(text.IsEmpty ? "the cell" : $"'{quoted}'")} in the column {_header.Names[column]} {fault}");
    }

    /// <summary>The error for a fault of the current row.</summary>
    public InputException Error(string cause) => InputException.At(_path, Line, cause);

    public void Dispose()
    {
        _rows?.Dispose();
        _text.Dispose();
    }

    // A pipe cannot be rewound, so only a byte-order mark can show its encoding.
    private static StreamReader Decoded(FileStream stream)
    {
        if (!stream.CanSeek)
            return new(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, BufferBytes);
        Span<byte> start = stackalloc byte[4];
        var (encoding, mark) = TextFile.Detect(
            start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]
        );
        stream.Position = mark;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: false, BufferBytes);
    }

    // A spreadsheet's error, such as #N/A or #REF!, is a damaged cell and must not hide its row.
    private static bool IsComment(ReadOnlySpan<char> cell) =>
        cell is ['#', ..] and not ("#N/A" or [_, >= 'A' and <= 'Z', .., '!' or '?']);

    private bool ReadRecord()
    {
        Line = _nextLine;
        try
        {
            if (!(_rows ??= CsvHeader.Syntax(_header.Separator).From(_text, leaveOpen: true)).MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw RowTooLong();
        }
        if (Row.Span.Length > Limits.CsvRowLength)
            throw RowTooLong();
        _nextLine = _header.Line + (long)Row.LineNumberToExcl;
        // A stray quotation mark would otherwise swallow the rows after it.
        if (Row.Span.ContainsAny('\n', '\r'))
            for (var column = 0; column < Row.ColCount; column++)
                if (Row[column].Span.ContainsAny('\n', '\r') && Row[column].Span.Trim() is not ['"', .., '"'])
                    throw Error("a quotation mark is not closed");
        return true;
    }

    private InputException RowTooLong() =>
        Error(
            $"the row is longer than the limit of {Limits.CsvRowLength:N0} characters; a quotation mark may be unclosed"
        );

    private bool IsData()
    {
        for (var column = 0; column < Row.ColCount; column++)
            if (Cell(column).TrimStart('\uFEFF') is [var first, ..] cell && first != '\x1A')
                return (column > 0 || !IsComment(cell)) && !(char.IsLetter(cell[0]) && RepeatsHeader());
        return false;
    }

    private bool RepeatsHeader()
    {
        for (var column = 0; column < Math.Max(_header.Names.Count, Row.ColCount); column++)
            if (!CsvHeader.SameName(Cell(column).TrimStart('\uFEFF'), _header.Names.ElementAtOrDefault(column)))
                return false;
        return true;
    }
}
