namespace Referee.Kernel;

/// <summary>A certificate or a proof does not establish what it says. The message names the rule and the reason.</summary>
public sealed class RejectedException(string message) : Exception(message);

/// <summary>Reads the fields of a certificate, and states what a rule demands of them.</summary>
internal static class Reading
{
    public static void Require(bool condition, string otherwise)
    {
        if (!condition)
            throw new RejectedException(otherwise);
    }

    public static JsonElement Field(this JsonElement json, string name) =>
        json.TryGetProperty(name, out var field) ? field : throw new RejectedException($"'{name}' is missing");

    public static string Text(this JsonElement json) =>
        json.GetString() ?? throw new RejectedException("null is no text");

    public static int Int(this JsonElement json, string name) => json.Field(name).GetInt32();

    public static int[] Ints(this JsonElement json) => json.Each(item => item.GetInt32());

    public static T[] Each<T>(this JsonElement json, Func<JsonElement, T> read) =>
        [.. json.EnumerateArray().Select(read)];

    /// <summary>Runs a rule. Whatever a malformed field or an overflow throws is a rejection in that rule's name.</summary>
    public static T Under<T>(string rule, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var reason = failure is RejectedException ? failure.Message : $"malformed ({failure.Message})";
            throw new RejectedException($"{rule}: {reason}");
        }
    }
}
