namespace Referee.Kernel;

/// <summary>
/// What a certificate establishes, in words. The only way to get one is <see cref="Verify"/>, which is the whole
/// interface of the kernel: it trusts nothing that made the certificate, and shares no code with it.
/// </summary>
public sealed class Theorem
{
    public const int Format = 1;
    private const int DeepestNesting = 2_100;

    internal Theorem(IReadOnlyList<string> established, IReadOnlyList<string> assumed) =>
        (Established, Assumed) = (established, assumed);

    public IReadOnlyList<string> Established { get; }

    /// <summary>The values that a refutation takes for granted, so that the kernel has not checked them.</summary>
    public IReadOnlyList<string> Assumed { get; }

    /// <summary>The claim that is proved or refuted; null for facts alone.</summary>
    public Statement? Claim { get; internal init; }

    /// <summary>The claim is true, provided that its <see cref="Premises"/> are.</summary>
    public bool Holds { get; internal init; }

    public IReadOnlyList<Statement> Premises { get; internal init; } = [];

    /// <param name="certificate">JSON in UTF-8: <c>{"format": 1, "kind": kind, ...}</c>.</param>
    /// <exception cref="RejectedException">The certificate is not valid.</exception>
    public static Theorem Verify(ReadOnlyMemory<byte> certificate)
    {
        var options = new JsonDocumentOptions { MaxDepth = DeepestNesting, AllowDuplicateProperties = false };
        using var document = Under("json", () => JsonDocument.Parse(certificate, options));
        var json = document.RootElement;
        var (format, kind) = Under("header", () => (json.Int("format"), json.Field("kind").Text()));
        Require(format == Format, $"format {format} is unknown; this kernel reads format {Format}");
        return Under(kind, () => Check(kind, json));
    }

    private static Theorem Check(string kind, JsonElement json) =>
        kind switch
        {
            "facts" when Facts(json) is [_, ..] facts => new([.. facts.Select(fact => fact.Sentence)], []),
            "refutation" => Meter.Within(5 * Meter.MostTicks, () => Refutation.Check(json)),
            "evaluation" => Meter.Within(5 * Meter.MostTicks, () => Proof.CheckEvaluation(json)),
            "proof" => Meter.Within(Meter.MostTicks, () => Proof.Check(json)),
            _ => throw new RejectedException("this is no kind of certificate, or it is empty"),
        };

    internal static Fact[] Facts(JsonElement json) =>
        [.. json.Field("facts").Each(Fact.Check).SelectMany(facts => facts)];
}
