using System.Text.Json;
using System.Text.Json.Serialization;

namespace Referee.Audit.Sharing;

/// <summary>A stretch as the one string "first next passed pending work reached flags", to keep a journal small.</summary>
internal sealed class StretchJson : JsonConverter<Stretch>
{
    public override bool HandleNull => true;

    public override Stretch Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        if (
            reader.GetString()?.Split(' ')
            is not [var first, var next, var passed, var pending, var work, var reached, var flags]
        )
            throw new FormatException("a stretch has seven fields");
        return new(
            Count(first),
            Count(next),
            flags.Contains('s'),
            new(
                Count(passed),
                Count(pending),
                Count(work),
                BigInteger.Parse(reached, null),
                null,
                flags.Contains('l'),
                flags.Contains('x')
            )
            {
                IsAbandoned = flags.Contains('a'),
            }
        );

        static long Count(string field) => long.Parse(field, null);
    }

    public override void Write(Utf8JsonWriter writer, Stretch stretch, JsonSerializerOptions options)
    {
        var (first, next, endsStripe, sum) = stretch;
        var flags = $"-{(endsStripe ? "s" : "")}{(sum.IsLast ? "l" : "")}{(sum.IsExhausted ? "x" : "")}";
        flags += sum.IsAbandoned ? "a" : "";
        writer.WriteStringValue($"{first} {next} {sum.Passed} {sum.Pending} {sum.Work} {sum.Reached} {flags}");
    }
}
