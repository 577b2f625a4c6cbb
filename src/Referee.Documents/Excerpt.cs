using Referee.Foundation;

namespace Referee.Documents;

/// <summary>Keeps one vast value from swamping a report, and says so where it cuts.</summary>
internal static class Excerpt
{
    public static string Of(string text)
    {
        if (text.Length <= Limits.ExcerptLength)
            return text;
        var kept = Limits.ExcerptLength - (char.IsLowSurrogate(text[Limits.ExcerptLength]) ? 1 : 0);
        return $"{text[..kept]} ... ({Phrases.Count(text.Length - kept, "more character")})";
    }
}
