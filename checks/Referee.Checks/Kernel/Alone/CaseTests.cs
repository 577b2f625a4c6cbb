using System.Text.Json;
using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Puts each table of <c>Cases/</c> to the kernel. A table opens by saying how its rows are written.</summary>
public static class CaseTests
{
    private static readonly Dictionary<string, Func<string, string>> Answers = new()
    {
        ["formulas"] = Encoded,
        ["graph-facts"] = Facts,
        ["broadcast-facts"] = Facts,
        ["colouring-facts"] = Facts,
        ["traffic-facts"] = Facts,
    };

    public static Test Tests =>
        Group(
            "Kernel/Cases",
            [
                .. Answers.Select(table => CaseFile.Of(table.Key, table.Value)),
                Case("every table is used", () =>
                    Assert.Equal(
                        Answers.Keys.Order(),
                        Directory.GetFiles(CaseFile.Folder).Select(Path.GetFileNameWithoutExtension).Order()
                    )
                ),
            ]
        );

    private static JsonElement Element(string text) => JsonElement.Parse(Certificates.Json(text));

    private static string Encoded(string text)
    {
        var json = Element($"{{{text}}}");
        var graph = Graph.Read(json.GetProperty("graph"));
        var formula = json.TryGetProperty("k", out var k)
            ? Colourings.Colourable(graph, k.GetInt32(), json.GetProperty("clique").Deserialize<int[]>())
            : Broadcasts
                .Encode(graph, [.. json.GetProperty("windows").Deserialize<int[][]>().Select(w => (w[0], w[1], w[2]))])
                .Formula;
        return $"{formula.Variables}: {string.Join(", ", formula.Clauses.Select(clause => string.Join(' ', clause)))}";
    }

    // The bounds that other rules read must be those that the sentence gives.
    private static string Facts(string text)
    {
        var facts = Fact.Check(Element($"{{rule: {text}}}"));
        foreach (var fact in facts)
        {
            var stated = (fact.IsTruth, fact.Lower, fact.Upper) switch
            {
                (true, 1, 1) => fact.Subject,
                (true, 0, 0) => $"not {fact.Subject}",
                (false, { } least, null) => $"{fact.Subject} >= {least}",
                (false, null, { } most) => $"{fact.Subject} <= {most}",
                _ => "no bounds",
            };
            Assert.StartsWith($"{stated}: ", fact.Sentence);
        }
        var graph = $"{Graph.Read(Element($"{{rule: {text}}}").GetProperty("graph"))}";
        var byReason = facts
            .Select(fact => fact.Sentence.Replace(graph, "G").Replace("_forwarding_index(G)", "").Split(": "))
            .GroupBy(sentence => sentence[1], sentence => sentence[0]);
        return string.Join("; ", byReason.Select(bounds => $"{string.Join(", ", bounds)}: {bounds.Key}"));
    }
}
