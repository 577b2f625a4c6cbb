using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Referee.Audit.Cases;
using Referee.Kernel;
using Referee.Solving;

namespace Referee.Audit.Certifying;

/// <summary>Writes certificates: a line for each field, and for each item of a list, so that they can be read and compared.</summary>
internal static class CertificateJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = 4 * Limits.ExpressionHeight,
        Converters = { new ExprWriter() },
    };

    public static string Of(string kind, Statement claim, params IEnumerable<(string Name, object Value)> fields)
    {
        IEnumerable<string> lines =
        [
            $"\"format\": {Theorem.Format}",
            $"\"kind\": {Compact(kind)}",
            $"\"claim\": {{\"id\": {Compact(claim.Id)}, \"clauses\": {Spread(claim.Clauses)}}}",
            .. fields.Select(field =>
                $"{Compact(field.Name)}: {(field.Value is IEnumerable<object> items ? Spread(items) : Compact(field.Value))}"
            ),
        ];
        return $"{{\n  {string.Join(",\n  ", lines)}\n}}\n";
    }

    public static object OfPremise(Statement claim) => new { id = claim.Id, clauses = claim.Clauses };

    public static Theorem Verify(string json) => Theorem.Verify(Encoding.UTF8.GetBytes(json));

    /// <summary>Saves the certificate of a job's claim if a folder was asked for, and gives its path.</summary>
    public static string? Save(Job job, string json)
    {
        if (job.Options.CertificateFolder is not { } folder)
            return null;
        var path = Path.Combine(folder, $"{job.Claim.Id}.json");
        CertificateFile.Write(path, json);
        return path;
    }

    public static string Compact(object value) => JsonSerializer.Serialize(value, Options);

    private static string Spread(IEnumerable<object> items) =>
        items.Any() ? $"[\n    {string.Join(",\n    ", items.Select(Compact))}\n  ]" : "[]";

    private sealed class ExprWriter : JsonConverter<Expr>
    {
        public override Expr Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            Expr.Read(JsonElement.ParseValue(ref reader));

        public override void Write(Utf8JsonWriter writer, Expr value, JsonSerializerOptions options)
        {
            if (!value.IsLeaf)
                writer.WriteStartArray();
            writer.WriteStringValue(value.Head);
            foreach (var argument in value.Args)
                Write(writer, argument, options);
            if (!value.IsLeaf)
                writer.WriteEndArray();
        }
    }
}
