using System.Text.RegularExpressions;

namespace Referee.Language.Syntax;

/// <summary>The text of a claims file, or of an expression from the command line, under the name that errors show.</summary>
public sealed class SourceText(string path, string text)
{
    private int[]? _lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>The line and column of an offset, both from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        _lineStarts ??= [0, .. Enumerable.Range(1, Text.Length).Where(i => Text[i - 1] == '\n')];
        var found = Array.BinarySearch(_lineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - _lineStarts[line] + 1);
    }
}

/// <summary>A stretch of source text.</summary>
public sealed partial record Span(SourceText Source, int Start, int End)
{
    private const int ExcerptWidth = 160;

    public string Text => Source.Text[Start..End];

    /// <summary>The text without comments and line breaks, for a message.</summary>
    public string OnOneLine => Gaps().Replace(Text, gap => gap.Value[0] == '"' ? gap.Value : " ");

    public int Line => Source.Locate(Start).Line;

    public int Column => Source.Locate(Start).Column;

    public string Place => $"{Source.Path}:{Line}:{Column}";

    public Span To(Span last) => this with { End = last.End };

    /// <summary>An error at this place, showing the line with carets under the span.</summary>
    public InputException Error(string cause)
    {
        var lineStart = Start - Column + 1;
        var lineEnd = Source.Text.IndexOf('\n', Start) is >= 0 and var end ? end : Source.Text.Length;
        var from = Math.Max(lineStart, Start - ExcerptWidth / 2);
        var to = Math.Min(lineEnd, from + ExcerptWidth);
        var excerpt = string.Concat(Source.Text[from..to].Select(c => char.IsControl(c) ? ' ' : c));
        var carets = new string(' ', Start - from) + new string('^', Math.Max(1, Math.Min(End, to) - Start));
        return new InputException($"{Place}: error: {cause}\n  {excerpt}\n  {carets}");
    }

    [GeneratedRegex(
        """
            "(\\.|[^"\\])*"|(\s|#[^\n]*)+
            """
    )]
    private static partial Regex Gaps();
}
