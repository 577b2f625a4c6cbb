using System.Xml;

namespace Referee.Documents;

/// <summary>XML has no escape for most control characters, so they are spelt out before a writer sees them.</summary>
internal static class XmlText
{
    public static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : $"\\u{rune.Value:x4}"
                )
        );
}
