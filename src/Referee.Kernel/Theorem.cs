namespace Referee.Kernel;

/// <summary>
/// What a certificate establishes, in words. The only way to get one is <see cref="Verify"/>, which is the whole
/// interface of the kernel: it trusts nothing that made the certificate, and shares no code with it.
/// </summary>
public sealed class Theorem
{
    public const int Format = 2;
    internal const int DeepestNesting = 4_200;
    internal const long MostEvaluationTicks = 400_000_000;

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

    /// <summary>The names of the rules that a proof cites, in alphabetical order.</summary>
    public IReadOnlyList<string> Rules { get; internal init; } = [];

    /// <param name="certificate">JSON in UTF-8: <c>{"format": 2, "kind": kind, ...}</c>, or an older format.</param>
    /// <exception cref="RejectedException">The certificate is not valid.</exception>
    public static Theorem Verify(ReadOnlyMemory<byte> certificate)
    {
        var options = new JsonDocumentOptions { MaxDepth = DeepestNesting, AllowDuplicateProperties = false };
        using var document = Under("json", () => JsonDocument.Parse(certificate, options));
        var json = document.RootElement;
        var (format, kind) = Under("header", () => (json.Int("format"), json.Field("kind").Text()));
        Require(format is >= 1 and <= Format, $"format {format} is unknown; this kernel reads formats 1 to {Format}");
        // Facts are written alike in every format.
        if (format < Format && kind != "facts")
            return Verify(Under(kind, () => OlderFormats.Translate(json)));
        return Under(kind, () => Check(kind, json));
    }

    private static Theorem Check(string kind, JsonElement json) =>
        kind switch
        {
            "facts" when Fact.CheckAll(json) is [_, ..] facts => new([.. facts.Select(fact => fact.Sentence)], []),
            "refutation" => Meter.Within(MostEvaluationTicks, () => Refutation.Check(json)),
            "evaluation" => Meter.Within(MostEvaluationTicks, () => Enumeration.Check(json)),
            "proof" => Meter.Within(Meter.MostTicks, () => Proof.Check(json)),
            _ => throw new RejectedException("this is no kind of certificate, or it is empty"),
        };
}
