using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Referee.Documents.Html;

/// <summary>
/// HTML from an interpolated string. The literal parts are markup and every string in a hole is escaped, so users'
/// text stays text unless it is passed through <see cref="Trusted"/>.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder _html = new(literalLength + formattedCount);

    public static Markup Tags(Markup markup) => markup;

    public static Markup? When(bool condition, Markup markup) => condition ? markup : null;

    public static Markup Trusted(string html)
    {
        Markup markup = new(html.Length, 0);
        markup.AppendLiteral(html);
        return markup;
    }

    public static Markup Commas(IEnumerable<Markup> items) => Trusted(string.Join(", ", items));

    public void AppendLiteral(string html) => _html.Append(html);

    public void AppendFormatted(string? text) => _html.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(int number) => _html.Append(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Markup? markup) => _html.Append(markup?._html);

    public void AppendFormatted(IEnumerable<Markup?> parts)
    {
        foreach (var part in parts)
            AppendFormatted(part);
    }

    public override string ToString() => _html.ToString();
}
