using System.Text.Json;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Puts each table of <c>Cases/</c> to the kernel. A table opens by saying how its rows are written.</summary>
public static class CaseTests
{
    private static readonly Dictionary<string, Func<string, string>> Answers = new()
    {
        ["expressions"] = text => $"{Expr.Read(Element(text))}",
        ["statements"] = text => $"{Statement.Read(Element(text))}".ReplaceLineEndings("/"),
        ["values"] = text => Each(text, new Evaluator(_ => null, steps: 20_000).Evaluate),
        ["reductions"] = text => Each(text, Unfolding.Reduce),
        ["definedness"] = text => Each(text, Unfolding.Defined),
        ["normal-forms"] = NormalForm,
        ["steps"] = Branches,
        ["proofs"] = text =>
            Established($"format: 1, kind: proof, {(text.Contains("uses:") ? "" : "uses: [],")} {text}"),
        ["refutations"] = Refuted,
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
            ]
        );

    private static JsonElement Element(string text) => JsonElement.Parse(Certificates.Json(text));

    private static string Each(string text, Func<Expr, Expr> answer) =>
        string.Join("; ", Notation.Expressions(text).Select(answer));

    private static string NormalForm(string text)
    {
        var forms = new NormalForms();
        return Each(text, e => forms.ToExpr(forms.Of(e)));
    }

    private static string Branches(string text)
    {
        var (given, step) = (Notation.Expressions(text.Split("|-")[0]), Notation.Steps(text.Split("|-")[1]).Single());
        var branches = new Sequent(new(), [.. given])
            .Apply(step)
            .Select(branch =>
                $"{{{string.Join("; ", branch.Conditions.Where(condition => !given.Contains(condition)))}}}"
            );
        return string.Join(" ", branches.DefaultIfEmpty("closed"));
    }

    private static string Refuted(string text)
    {
        string[] defaults = ["case: {}", "facts: []", "assumed: {}", "comparison: none"];
        var fields = defaults.Where(field => !text.Contains(field.Split(' ')[0])).Append(text);
        return Established($"format: 1, kind: refutation, {string.Join(", ", fields)}");
    }

    private static string Established(string fields)
    {
        var theorem = Certificates.Verify(fields);
        var (isProof, isRefutation) = (
            fields.Contains("kind: proof") || fields.Contains("kind: evaluation"),
            fields.Contains("kind: refutation")
        );
        Assert.Equal((isProof, isProof || isRefutation), (theorem.Holds, theorem.Claim is not null));
        return string.Join(
            "; ",
            [
                .. theorem.Established,
                .. theorem.Assumed.Select(value => $"assumes {value}"),
                .. theorem.Premises.Select(premise => $"assumes {premise.Clauses[^1][0]}"),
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
