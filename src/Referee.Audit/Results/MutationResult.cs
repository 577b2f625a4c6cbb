using System.Text.Json.Serialization;

namespace Referee.Audit.Results;

/// <summary>The ways in which a variant differs from its original.</summary>
public enum ChangeKind
{
    /// <summary>A number, by one in its last digit.</summary>
    Constant,

    /// <summary><c>+</c> for <c>-</c> or the reverse, or a leading minus dropped.</summary>
    Sign,

    /// <summary><c>+</c> for <c>*</c>, or <c>*</c> for <c>/</c>.</summary>
    Arithmetic,

    /// <summary><c>&lt;</c> for <c>&lt;=</c>, and the like.</summary>
    Comparison,

    /// <summary><c>floor</c> for <c>ceil</c>, <c>min</c> for <c>max</c>, or the reverse.</summary>
    Opposite,

    /// <summary>An end of a range or a side of an inequality that has no constant to change, by one.</summary>
    Shift,

    /// <summary>A hypothesis, or a side of an <c>and</c> or an <c>or</c>.</summary>
    Dropped,

    /// <summary><c>iff</c> for <c>implies</c>, <c>all</c> for <c>any</c>, <c>true</c> for <c>false</c>.</summary>
    Logic,

    /// <summary>One asserted condition, turned into its contrary.</summary>
    Negation,
}

/// <summary>What a changed expression does in its claim. One that is used in several ways has the last of them.</summary>
public enum Role
{
    /// <summary>It chooses the cases: a domain, a <c>where</c>, or the left of an <c>implies</c>.</summary>
    Hypothesis,

    /// <summary>It is part of an asserted inequality.</summary>
    Bound,

    /// <summary>It is asserted, or joins conditions that are.</summary>
    Condition,

    /// <summary>It is any other part of an asserted condition.</summary>
    Argument,

    /// <summary>It is part of a side of an asserted <c>==</c>.</summary>
    Equality,
}

/// <summary>What the audit of a variant came to. A variant of a definition has the first that any of its claims gave.</summary>
public enum Fate
{
    Refuted,
    Error,
    Undecided,
    Vacuous,

    /// <summary>It holds for every case that was tried. That is no proof.</summary>
    Survived,
}

/// <summary>The variants of the claims that hold, claim by claim and then definition by definition.</summary>
public sealed record MutationResult(
    int Format,
    [property: JsonPropertyOrder(1)] IReadOnlyList<MutatedClaim> Claims,
    [property: JsonPropertyOrder(1)] IReadOnlyList<VariantResult> Variants
)
{
    public const int CurrentFormat = 1;

    public FateCounts All => FateCounts.Of(Variants);

    /// <summary>The changes to the constants and operators of asserted equalities.</summary>
    public FateCounts Equalities =>
        FateCounts.Of(Variants.Where(variant => variant is { Role: Role.Equality, Kind: <= ChangeKind.Opposite }));
}

/// <summary>How many variants, of the claim or of its definitions, this claim was seen to refute.</summary>
/// <param name="Refuted">Those that are not negations.</param>
public sealed record MutatedClaim(string Id, int Refuted, int NegationsRefuted);

/// <summary>How many variants met each fate.</summary>
public sealed record FateCounts(int Total, int Refuted, int Survived, int Error, int Vacuous, int Undecided)
{
    public static FateCounts Of(IEnumerable<VariantResult> variants)
    {
        var counts = variants.CountBy(variant => variant.Fate).ToDictionary();
        return new(
            counts.Values.Sum(),
            counts.GetValueOrDefault(Fate.Refuted),
            counts.GetValueOrDefault(Fate.Survived),
            counts.GetValueOrDefault(Fate.Error),
            counts.GetValueOrDefault(Fate.Vacuous),
            counts.GetValueOrDefault(Fate.Undecided)
        );
    }
}

/// <summary>One change, and what became of it.</summary>
/// <param name="Subject">The id of the claim that was changed, or <c>def</c> and the name of the definition.</param>
/// <param name="Was">The line as it is written, cut short if it is long.</param>
/// <param name="Now">The same with the change.</param>
/// <param name="Stronger">The form of the change shows that the variant implies the original.</param>
/// <param name="Trials">The claims that were audited with this change, in order.</param>
public sealed record VariantResult(
    string Subject,
    string File,
    int Line,
    int Column,
    string Was,
    string Now,
    ChangeKind Kind,
    Role Role,
    bool Stronger,
    IReadOnlyList<VariantTrial> Trials
)
{
    public Fate Fate => Trials.Min(trial => trial.Fate);
}

/// <summary>The audit of one claim with one change.</summary>
/// <param name="Cases">Those that passed, in order or at random.</param>
/// <param name="Values">The case that fails, has no value or is too costly.</param>
public sealed record VariantTrial(
    string Claim,
    Fate Fate,
    long Cases,
    OrderedDictionary<string, string>? Values = null,
    string? Problem = null
);
