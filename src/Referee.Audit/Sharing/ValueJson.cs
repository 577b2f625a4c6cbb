using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Referee.Audit.Sharing;

/// <summary>The members of a case in JSON: a number is a string, a list an array, and the rest say what they are.</summary>
internal sealed class ValueJson : JsonConverter<Value>
{
    public override Value Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        Read(JsonElement.ParseValue(ref reader));

    public override void Write(Utf8JsonWriter writer, Value value, JsonSerializerOptions options) =>
        Node(value).WriteTo(writer);

    private static JsonNode Node(Value value) =>
        value.IsTruth ? value.IsTrue
        : value.IsRational ? $"{value}"
        : value.IsEisenstein
            ? new JsonObject { ["eisenstein"] = Nodes([value.ToEisenstein().X, value.ToEisenstein().Y]) }
        : value.IsTuple ? new JsonObject { ["tuple"] = Nodes(value.Items) }
        : value.HasItems ? Nodes(value.Items)
        : new JsonObject { ["text"] = value.As<string>() };

    private static JsonArray Nodes(Value[] items) => [.. items.Select(Node)];

    private static Value Read(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String => Number(
                Array.ConvertAll(json.GetString()!.Split('/'), part => BigInteger.Parse(part, null))
            ),
            JsonValueKind.Array => Value.List([.. json.EnumerateArray().Select(Read)]),
            JsonValueKind.Object when json.TryGetProperty("tuple", out var parts) => Value.Tuple(Read(parts).Items),
            JsonValueKind.Object when json.TryGetProperty("eisenstein", out var parts) => new Eisenstein(
                Read(parts[0]).ToInteger(),
                Read(parts[1]).ToInteger()
            ),
            JsonValueKind.Object => Value.Wrap(json.GetProperty("text").GetString()!),
            _ => json.GetBoolean(),
        };

    private static Rational Number(BigInteger[] parts) =>
        Rational.Of(parts[0], parts is [_, var denominator] ? denominator : 1);
}
