using Referee.Documents;

namespace Referee.Cli.Display;

/// <summary>Lays out the variants of <c>--mutate</c> as lines.</summary>
internal static class MutationReport
{
    /// <summary>The variants of one claim or definition. Those that may hold are always shown, and the rest on request.</summary>
    public static IEnumerable<Line> Of(IReadOnlyList<VariantResult> variants, int idWidth, bool verbose)
    {
        var counts = FateCounts.Of(variants);
        yield return Line.Headed(
            counts.Survived + counts.Undecided > 0 ? Tone.Known : Tone.Good,
            "mutated",
            $"{variants[0].Subject.PadRight(idWidth)}  {MutationWording.Tally(counts)}"
        );
        foreach (var variant in variants.Where(variant => verbose || variant.Fate is Fate.Survived or Fate.Undecided))
        {
            yield return Line.Headed(
                variant.Fate == Fate.Survived ? Tone.Known : Tone.Quiet,
                Phrases.Keyword(variant.Fate),
                $"{variant.File}:{variant.Line}:{variant.Column}: {MutationWording.Of(variant)}"
            );
            yield return Line.Below(new("was", variant.Was));
            yield return Line.Below(new("now", variant.Now));
        }
    }

    public static IEnumerable<Line> Summary(MutationResult mutation)
    {
        foreach (var claim in mutation.Claims.Where(claim => claim.Refuted == 0))
            yield return claim.NegationsRefuted > 0
                ? new(Tone.Known, "only negations are refuted: ", claim.Id)
                : new(Tone.Alarm, "no variant is refuted: ", claim.Id);
        yield return new(Tone.Quiet, "mutation: ", MutationWording.Tally(mutation.All));
        yield return new(Tone.Quiet, "claims that hold: ", MutationWording.Reach(mutation.Claims));
        yield return new(
            Tone.Quiet,
            "constants and operators of equalities: ",
            MutationWording.Share(mutation.Equalities)
        );
    }
}
