using System.Text.RegularExpressions;

namespace Referee.Sources.Formulas;

/// <summary>The English that a condition may hold.</summary>
internal static partial class Prose
{
    /// <summary>Relations that have no symbol of their own.</summary>
    public const string MultipleOf = @"\multiple",
        PowerOf = @"\power";

    private static readonly Dictionary<string, string> Relations = new()
    {
        ["divides"] = @"\mid",
        ["divide"] = @"\mid",
        ["divisor of"] = @"\mid",
        ["divisible by"] = MultipleOf,
        ["multiple of"] = MultipleOf,
        ["power of"] = PowerOf,
        ["coprime to"] = @"\perp",
        ["coprime with"] = @"\perp",
        ["relatively prime to"] = @"\perp",
        ["prime to"] = @"\perp",
        ["congruent to"] = @"\equiv",
        ["equal to"] = "=",
        ["at least"] = ">=",
        ["at most"] = "<=",
    };

    private static readonly HashSet<string> Fillers =
    [
        "is",
        "are",
        "a",
        "an",
        "both",
        "number",
        "numbers",
        "does",
        "do",
    ];

    private static readonly HashSet<string> Words =
    [
        .. Fillers,
        .. Relations.Keys.SelectMany(phrase => phrase.Split(' ')),
        .. "not odd even positive negative nonnegative nonzero composite squarefree free distinct".Split(' '),
        .. "primes integer integers perfect square".Split(' '),
    ];

    public static bool Includes(MathNode node) => node.IsWord && Words.Contains(node.Text);

    /// <summary>The symbol for words such as "is not divisible by"; null if they are no relation.</summary>
    public static string? RelationOf(IEnumerable<string> words)
    {
        var phrase = WithoutFillers(words);
        return phrase.StartsWith("not ", StringComparison.Ordinal)
            ? Notation.Negations.GetValueOrDefault(Relations.GetValueOrDefault(phrase[4..], ""))
            : Relations.GetValueOrDefault(phrase);
    }

    /// <summary>The properties that a description names, each under one name; null if it cannot be followed.</summary>
    public static string[]? PropertiesOf(Description description)
    {
        var phrase = WithoutFillers(description.Words)
            .Replace("primes", "prime")
            .Replace("integers", "integer")
            .Replace("relatively prime", "coprime")
            .Replace("perfect square", "square")
            .Replace("square free", "squarefree");
        var properties = Properties().Match(phrase).Groups["property"].Captures;
        return properties.Count > 0 ? [.. properties.Select(property => property.Value)] : null;
    }

    private static string WithoutFillers(IEnumerable<string> words) =>
        string.Join(' ', words.Where(word => !Fillers.Contains(word)));

    // At most one noun, as a "prime square" is not both a prime and a square.
    [GeneratedRegex(
        "^(not )?((?<property>odd|even|positive|negative|nonnegative|nonzero|composite|squarefree|coprime|distinct)( |$))*"
            + "(?<property>prime power|prime|square|integer)?$"
    )]
    private static partial Regex Properties();
}
