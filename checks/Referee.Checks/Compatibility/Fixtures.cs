using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;

namespace Referee.Checks.Compatibility;

/// <summary>
/// A sample of each stored format, as version 0.1.0 wrote or read it. They are frozen: a later format gets a folder of
/// its own, and these must still open.
/// </summary>
internal static class Fixtures
{
    private static readonly ConcurrentDictionary<string, byte[]> Contents = [];

    public static string Folder { get; } = Places.InRepository("checks/Referee.Checks/Compatibility/Format1");

    public static string PathOf(string name) => Path.Combine(Folder, name);

    public static IEnumerable<string> In(string folder) =>
        Directory
            .EnumerateFiles(PathOf(folder), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public static byte[] Bytes(string name) => Contents.GetOrAdd(PathOf(name), File.ReadAllBytes);

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));

    public static JsonNode Json(string name) => JsonNode.Parse(Bytes(name));
}
