using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Checks.Compatibility;
using Referee.Documents;
using Referee.Kernel;
using Referee.Solving;

namespace Referee.Checks.Fuzzing;

/// <summary>Certificates of every kind and rule, plain and compressed. Whatever one establishes after damage is true.</summary>
public static class CertificateFuzzing
{
    private static readonly string[] Words = """
        + - * / mod ^ == != < <= > >= and or not implies neg floor ceil abs min max .. [] () sum: all: any: n k true false integers primes
        forall where define assert circulant ej gaussian isomorphism cover clique independent_set proof evaluation refutation facts 0 d
        """.Split(' ', '\n');

    private static readonly ILookup<bool, JsonNode> ByHavingClaim = Fixtures
        .In("certificates")
        .Where(name => name.EndsWith(".json", StringComparison.Ordinal))
        .Select(Fixtures.Json)
        .ToLookup(json => json["claim"] is not null);

    private static readonly JsonNode[] Claims = [.. ByHavingClaim[true]];

    private static readonly JsonNode[] Facts =
    [
        .. from json in ByHavingClaim[false]
        from fact in json["facts"].AsArray()
        select new JsonObject
        {
            ["format"] = 1,
            ["kind"] = "facts",
            ["facts"] = new JsonArray(fact.DeepClone()),
        },
    ];

    public static Test Tests =>
        Group("Fuzzing", Target("certificates of claims", Claims), Target("certificates of facts", Facts));

    private static Test Target(string name, JsonNode[] originals) => Fuzzer.Target(name, input =>
        {
            var original = input.Pick(originals);
            var certificate = CertificateFile.Read(
                input.Between(0, 9) switch
                {
                    0 => input.Write("certificate.json", input.Damaged(Packed(original.ToJsonString()))),
                    1 or 2 => input.Write("certificate.json", input.Damaged(original.ToJsonString(), Words)),
                    3 or 4 when original["claim"] is not null => input.Write(
                        "certificate.json",
                        Restated(input, original).ToJsonString()
                    ),
                    _ => input.Write("certificate.json", input.Damaged(original, Words).ToJsonString()),
                }
            );
            Theorem theorem;
            try
            {
                theorem = Theorem.Verify(certificate);
            }
            catch (RejectedException)
            {
                return Fate.Rejected;
            }
            Assert.NotEmpty(TheoremWording.Of(theorem).Concat(TheoremWording.OfPremises(new([theorem]))));
            var json = JsonElement.Parse(certificate.Span, new() { MaxDepth = 1_000 });
            IEnumerable<Fact> facts = json.GetProperty("kind").ValueEquals("proof")
                ? []
                : json.GetProperty("facts").EnumerateArray().SelectMany(Fact.Check);
            List<bool?> truths = [.. facts.Select(Truth.Of), theorem.Claim is null ? true : Truth.Of(theorem)];
            Assert.False(
                truths.Contains(false),
                $"the kernel accepts a falsehood: {string.Join('\n', TheoremWording.Of(theorem))}"
            );
            return truths.Contains(null) ? Fate.Unjudged : Fate.Confirmed;
        });

    // Another claim, with only the start of the evidence, so that a step which no longer fits cannot give it away.
    private static JsonNode Restated(Input input, JsonNode original)
    {
        var json = original.DeepClone();
        json["claim"]["clauses"] = input.Damaged(json["claim"]["clauses"], Words);
        var evidence = (json["steps"] ?? json["facts"]).AsArray();
        var kept = input.Between(0, evidence.Count);
        evidence.RemoveRange(kept, evidence.Count - kept);
        return json;
    }

    private static byte[] Packed(string text)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
            packer.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
