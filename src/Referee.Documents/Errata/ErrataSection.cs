using Referee.Language.Syntax;

namespace Referee.Documents.Errata;

/// <summary>The errata of one kind in one text.</summary>
/// <param name="Folder">That of its claims, unless they are about the main text.</param>
internal sealed record ErrataSection(ClaimKind Kind, string? Folder, IReadOnlyList<Erratum> Errata)
{
    // The claims of a subfolder are about another text, and come after those of the main one.
    public static IEnumerable<ErrataSection> Of(IEnumerable<Erratum> errata) =>
        errata
            .GroupBy(erratum => Path.GetDirectoryName(erratum.Result.Source.File))
            .OrderBy(folder => folder.Key?.Length)
            .SelectMany(
                (folder, place) =>
                    folder
                        .GroupBy(erratum => erratum.Result.Source.Kind)
                        .Select(kind => new ErrataSection(kind.Key, place == 0 ? null : folder.Key, [.. kind]))
            );
}
