using System.Text.Json;
using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Puts each table of <c>Cases/</c> to the kernel. A table opens by saying how its rows are written.</summary>
public static class CaseTests
{
    private static readonly Dictionary<string, Func<string, string>> Answers = new()
    {
        ["terms"] = text => Typed(new TermReader().Term(Element(text))),
        ["printing"] = text => TermAnswers.Each(text, term => term),
        ["words"] = text => TermAnswers.Each(text, TermAnswers.Meaning),
        ["statements"] = text => $"{TermReader.Statement(Element(text))}".ReplaceLineEndings("/"),
        ["meanings"] = text => $"{TermReader.Statement(Element($"claim`{text}`")).Meaning()}",
        ["values"] = text => TermAnswers.Each(text, TermAnswers.Value),
        ["reductions"] = text => TermAnswers.Each(text, Unfolding.Reduce),
        ["definedness"] = text => TermAnswers.Each(text, Definedness.Of),
        ["normal-forms"] = TermAnswers.NormalForms,
        ["steps"] = TermAnswers.Branches,
        ["work"] = text =>
            Meter.Within(20_000, () =>
                text.Contains("|-") ? TermAnswers.Branches(text) : TermAnswers.Each(text, TermAnswers.Value)
            ),
        ["proofs"] = text => Established(Completed("proof", text, "uses: []", "lemmas: []")),
        ["refutations"] = text =>
            Established(Completed("refutation", text, "case: {}", "facts: []", "assumed: []", "comparison: none")),
        ["evaluations"] = text => Established(Completed("evaluation", text, "facts: []")),
        ["certificates"] = Established,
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
                Case("every word has a row in the table of words", () =>
                {
                    var calls = CaseFile.Rows("words").SelectMany(row => TermAnswers.Read(row.Input));
                    var words = Enum.GetValues<Word>().Where(word => word > Word.Foreign);
                    Assert.Empty(words.Except(calls.Select(call => call.Head)));
                }),
            ]
        );

    private static JsonElement Element(string text) => JsonElement.Parse(Certificates.Json(text));

    private static string Typed(Term term) => $"{term}: {term.Sort}";

    private static string Completed(string kind, string fields, params string[] defaults)
    {
        var missing = defaults.Where(field => !fields.Contains(field.Split(' ')[0]));
        return $"format: 2, kind: {kind}, {string.Join(", ", missing.Append(fields))}";
    }

    private static string Established(string fields)
    {
        var theorem = Certificates.Verify(fields);
        var isProof = fields.Contains("kind: proof") || fields.Contains("kind: evaluation");
        var hasClaim = isProof || fields.Contains("kind: refutation");
        Assert.Equal((isProof, hasClaim), (theorem.Holds, theorem.Claim is not null));
        return string.Join(
            "; ",
            [
                .. theorem.Established,
                .. theorem.Assumed.Select(value => $"assumes {value}"),
                .. theorem.Premises.Select(premise => $"assumes {premise.Clauses[^1].Term}"),
                .. theorem.Rules.Select(rule => $"cites {rule}"),
            ]
        );
    }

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
