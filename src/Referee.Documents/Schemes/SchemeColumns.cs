namespace Referee.Documents.Schemes;

/// <summary>The columns of the CSV file of each kind of scheme.</summary>
internal static class SchemeColumns
{
    public static IReadOnlyList<string> Broadcast { get; } = ["time", "from", "to"];

    public static IReadOnlyList<string> Gossip { get; } = [.. Broadcast, "message"];

    public static IReadOnlyList<string> Routing { get; } = ["from", "to", "path"];
}
