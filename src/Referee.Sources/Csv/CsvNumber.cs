using System.Globalization;
using System.Text.RegularExpressions;

namespace Referee.Sources.Csv;

/// <summary>Whole numbers as spreadsheets and scripts write them: 3, +3, 3.0, 3,0, 3e+00 and 1,234.</summary>
internal static partial class CsvNumber
{
    // A decimal holds 28 digits, so a longer number could be rounded to a whole one.
    private const int LongestExact = 28;

    /// <summary>Null if the text is a whole number of 32 bits; otherwise what is wrong with it.</summary>
    public static string? ParseInteger(ReadOnlySpan<char> text, char separator, out int value)
    {
        if (
            int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value)
            && text[^1] != '\0'
        )
            return null;
        if (text.IsEmpty)
            return "is empty";
        var plain = $"{text}".Replace('\u2212', '-');
        // A file that is separated by commas has a decimal point. In any other, either mark can be the decimal one.
        if (Grouped().Match(plain) is { Success: true } grouped && grouped.Groups["mark"].Value is var mark)
        {
            if (
                separator != ','
                && mark is "." or ","
                && plain.AsSpan().Count(mark) == 1
                && !grouped.Groups["zeros"].Success
            )
                return "is ambiguous; write it without a decimal mark or a thousands separator";
            if (separator != ',' || mark != ".")
                plain = plain.Replace(mark, "");
        }
        if (
            plain.Length > LongestExact
            || !decimal.TryParse(
                plain.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
            || !decimal.IsInteger(number)
            || number == 0
                && plain.TakeWhile(letter => letter is not ('e' or 'E')).Any(letter => letter is >= '1' and <= '9')
            || plain.Contains('\0')
        )
            return "is not a whole number";
        if (Math.Abs(number) > int.MaxValue)
            return $"is past the limit of {int.MaxValue:N0}";
        value = (int)number;
        return null;
    }

    [GeneratedRegex(
        @"\A[+-]?[1-9][0-9]{0,2}(?<mark>[,.'\u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*(?<zeros>(?!\k<mark>)[.,]0+)?\z"
    )]
    private static partial Regex Grouped();
}
