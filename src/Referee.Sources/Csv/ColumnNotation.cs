using System.Text.RegularExpressions;

namespace Referee.Sources.Csv;

/// <summary>What the mark in 1,201 or 1.201 is taken for where the other cells of its column do not show it.</summary>
internal enum Presumption
{
    /// <summary>Such a cell is ambiguous.</summary>
    None,

    /// <summary>A point is the decimal mark and a comma parts thousands, as is usual where commas separate the cells.</summary>
    DecimalPoint,

    /// <summary>Either is the decimal mark, as in a mean distance.</summary>
    DecimalMark,
}

/// <summary>
/// How one column writes its numbers. A single point or comma before three digits may be a decimal mark or part
/// thousands, and the cells that can be read in only one way decide that for the whole column.
/// </summary>
internal sealed partial class ColumnNotation(Presumption presumption)
{
    private readonly HashSet<char> _decimalMarks = [];
    private readonly HashSet<char> _groupMarks = [];

    public Presumption Presumption { get; set; } = presumption;

    /// <summary>Whether a cell has shown that the column is not written with a decimal point.</summary>
    public bool ShowsDecimalComma => _decimalMarks.Contains(',') || _groupMarks.Contains('.');

    /// <summary>The mark between the groups of three digits, if the text can be read as a number that has them.</summary>
    public static char? GroupMark(string text) =>
        Grouped().Match(text) is { Success: true } match ? match.Groups["group"].Value[0] : null;

    /// <summary>Learns what a cell shows of the marks.</summary>
    public void Observe(ReadOnlySpan<char> cell)
    {
        if (!cell.ContainsAny('.', ',') || cell.Length > Limits.DecimalLength)
            return;
        var text = cell.ToString();
        if (GroupMark(text) is { } group)
        {
            if (HasTwoReadings(text, group))
                return;
            _groupMarks.Add(group);
            text = text.Replace($"{group}", "");
        }
        if (PrintedNumber.IsNotation(text))
            _decimalMarks.UnionWith(text.Where(IsDecimalMark));
    }

    /// <summary>The text without the marks that part its thousands; null if it is ambiguous.</summary>
    public string? Ungrouped(string text)
    {
        if (GroupMark(text) is not { } mark)
            return text;
        var isGrouped = HasTwoReadings(text, mark) ? PartsThousands(mark) : true;
        return isGrouped switch
        {
            true => text.Replace($"{mark}", ""),
            false => text,
            null => null,
        };
    }

    private static bool IsDecimalMark(char letter) => letter is '.' or ',';

    private static bool HasTwoReadings(string text, char group) =>
        IsDecimalMark(group) && text.Count(IsDecimalMark) == 1;

    private bool? PartsThousands(char mark)
    {
        if (Presumption == Presumption.DecimalMark && !_groupMarks.Contains(mark))
            return false;
        var other = mark == '.' ? ',' : '.';
        var seenAsGroup = _groupMarks.Contains(mark) || _decimalMarks.Contains(other);
        var seenAsDecimal = _decimalMarks.Contains(mark) || _groupMarks.Contains(other);
        if (seenAsGroup != seenAsDecimal)
            return seenAsGroup;
        var isContradictory = seenAsGroup && seenAsDecimal;
        return Presumption == Presumption.DecimalPoint && !isContradictory ? mark == ',' : null;
    }

    [GeneratedRegex(
        @"\A[-+\u2212]?[1-9][0-9]{0,2}(?<group>[,.'\u2019 \u00A0\u2009\u202F])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]*)?\z"
    )]
    private static partial Regex Grouped();
}
