using System.Xml;

namespace Referee.Documents;

/// <summary>XML has no escape for most control characters, so they are replaced before a writer sees them.</summary>
internal static class XmlText
{
    /// <param name="substitute">What stands for each of them; without it, they are spelt out.</param>
    public static string Legal(string text, string? substitute = null) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)
                        ? $"{rune}"
                        : substitute ?? $"\\u{rune.Value:x4}"
                )
        );
}
