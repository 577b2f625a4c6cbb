using Referee.Language.Syntax;

namespace Referee.Documents.Errata;

/// <summary>What it means that a claim of some kind is refuted, in words that claim no more than was shown.</summary>
/// <param name="OfOne">Said of one such claim.</param>
/// <param name="OfEach">Said of a list of them.</param>
internal sealed record Standing(ClaimKind Kind, string Heading, string OfOne, string OfEach)
{
    private static readonly Standing[] GravestFirst =
    [
        new(
            ClaimKind.Statement,
            "False statements",
            "The statement is false as printed.",
            "Each of these statements is false as printed."
        ),
        new(
            ClaimKind.Step,
            "Proof steps that fail",
            "This step of a proof fails. That alone does not make the result false.",
            "Each of these steps fails. That alone does not make the result false."
        ),
        new(
            ClaimKind.Reason,
            "Proof steps that are not justified",
            "This step of a proof is not justified: the reason for it fails. That does not make the step itself false.",
            "Here the reason for a step fails. That does not make the step itself false: "
                + "it may hold under the other hypotheses of its proof."
        ),
        new(
            ClaimKind.Misprint,
            "Misprints",
            "This is a misprint: it is false as printed, but the intended meaning is plain.",
            "Each of these is false as printed, but the intended meaning is plain."
        ),
        new(
            ClaimKind.Wording,
            "Matters of wording",
            "This is a matter of wording: it fails only if it is taken to the letter.",
            "Each of these fails only if it is taken to the letter."
        ),
    ];

    /// <summary>Its place in a report, from 0.</summary>
    public int Rank => Array.IndexOf(GravestFirst, this);

    public static Standing Of(ClaimKind kind) => GravestFirst.Single(standing => standing.Kind == kind);
}
