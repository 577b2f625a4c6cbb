using System.Text.Json.Nodes;

namespace Referee.Checks.Support;

/// <summary>Walks a JSON document.</summary>
public static class JsonNodes
{
    /// <summary>Every value below this one that is not null.</summary>
    public static IEnumerable<JsonNode> Descendants(this JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => child.Descendants().Prepend(child));
}
