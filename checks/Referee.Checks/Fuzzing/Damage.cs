using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Referee.Checks.Fuzzing;

/// <summary>Small changes to a valid text, JSON document or run of bytes. Most are near misses, which get past the syntax.</summary>
internal static partial class Damage
{
    private static readonly string[] Extremes =
        "0 -1 255 65536 2147483647 2147483648 -2147483648 4294967297 9223372036854775807 1e9 0.5 100000000000000000000000000000".Split(
            ' '
        );

    private static readonly string[] Oddities =
    [
        .. "\0\r\n\t \"\\#%,;{}()[]-.\u001A\u00A0\u0663\u2212\u2028\u202E\uFEFFß".Select(odd => $"{odd}"),
        "😀",
        Input.BadByte,
    ];

    /// <summary>Up to three changes, or now and then none.</summary>
    /// <param name="words">Words of the format, to put in.</param>
    public static string Damaged(this Input input, string text, IReadOnlyList<string> words)
    {
        for (var changes = input.Pick(0, 1, 1, 1, 1, 2, 2, 3); changes > 0 && text != ""; changes--)
        {
            var byLine = input.OneIn(5);
            List<string> parts = [.. (byLine ? Lines() : Tokens()).Matches(text).Select(match => match.Value)];
            if (byLine)
                Rearrange(input, parts);
            else
                ChangeToken(input, parts, words);
            text = string.Concat(parts);
        }
        return text;
    }

    public static byte[] Damaged(this Input input, byte[] bytes)
    {
        List<byte> damaged = [.. bytes];
        for (var changes = input.Between(0, 2); changes > 0 && damaged.Count > 0; changes--)
            if (input.OneIn(2))
                Rearrange(input, damaged);
            else
                damaged[input.Random.Below(damaged.Count)] ^= (byte)(1 << input.Between(0, 7));
        return [.. damaged];
    }

    /// <summary>One or two changes that leave the JSON well formed.</summary>
    public static JsonNode Damaged(this Input input, JsonNode json, IReadOnlyList<string> words)
    {
        json = json.DeepClone();
        for (var changes = input.Pick(1, 1, 2); changes > 0 && json.Descendants().ToList() is [_, ..] nodes; changes--)
        {
            var node = input.Pick(nodes);
            var choice = input.Between(0, 9);
            if (choice < 2 && node.Parent is JsonArray array)
                array.Insert(choice == 0 ? node.GetElementIndex() : array.Count, input.Pick([.. array])?.DeepClone());
            else if (choice == 2)
                _ = node.Parent is JsonArray items
                    ? items.Remove(node)
                    : node.Parent.AsObject().Remove(node.GetPropertyName());
            else
                node.ReplaceWith(
                    choice == 3
                        ? JsonNode.Parse(input.Pick("null", "[]", "{}", "true", "1", "\"\""))
                        : Neighbour(node, nodes)
                );
        }
        return json;

        JsonNode Neighbour(JsonNode node, List<JsonNode> nodes) =>
            node.GetValueKind() switch
            {
                JsonValueKind.Number => JsonNode.Parse(Nearby(input, $"{node}")),
                JsonValueKind.True or JsonValueKind.False => !(bool)node,
                JsonValueKind.String when $"{node}" is var text && text.Contains(' ') => input.Damaged(text, words),
                JsonValueKind.String when $"{node}" is [>= '0' and <= '9', ..] => Nearby(input, $"{node}"),
                JsonValueKind.String when input.OneIn(2) => input.Pick(words),
                var kind => input.Pick(nodes.FindAll(other => other.GetValueKind() == kind)).DeepClone(),
            };
    }

    private static void ChangeToken(Input input, List<string> tokens, IReadOnlyList<string> words)
    {
        var at = input.Random.Below(tokens.Count);
        switch (input.Between(0, 9))
        {
            case < 3 when tokens.FindIndex(at, token => char.IsAsciiDigit(token[0])) is >= 0 and var number:
                tokens[number] = Nearby(input, tokens[number]);
                break;
            case < 5:
                tokens[at] = input.Pick(words);
                break;
            case 5:
                tokens.Insert(at, input.Pick(words) + input.Pick("", " "));
                break;
            case 6:
                tokens.Insert(at, input.Pick(Oddities));
                break;
            default:
                Rearrange(input, tokens);
                break;
        }
    }

    private static void Rearrange<T>(Input input, List<T> parts)
    {
        var (at, other) = (input.Random.Below(parts.Count), input.Random.Below(parts.Count));
        var run = parts.Slice(at, Math.Min(input.Pick(1, 1, 2, 5), parts.Count - at));
        switch (input.Between(0, 19))
        {
            case < 7:
                parts.RemoveRange(at, run.Count);
                break;
            case < 12:
                parts.InsertRange(input.Pick(at, other), run);
                break;
            case < 18:
                (parts[at], parts[other]) = (parts[other], parts[at]);
                break;
            case 18:
                parts.RemoveRange(at, parts.Count - at);
                break;
            default:
                parts.InsertRange(at, Enumerable.Repeat(run, input.Pick(3, 60, 250)).SelectMany(copy => copy));
                break;
        }
    }

    private static string Nearby(Input input, string number) =>
        input.OneIn(12) || !BigInteger.TryParse(number, CultureInfo.InvariantCulture, out var value)
            ? input.Pick(Extremes)
            : $"{input.Pick(value + 1, value - 1, -value, input.Between(0, 12))}";

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Lines();

    [GeneratedRegex(@"[0-9]+|\\?[A-Za-z_]+|[<>=!]=|\.\.|\p{Cs}+|.", RegexOptions.Singleline)]
    private static partial Regex Tokens();
}
