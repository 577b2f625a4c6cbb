namespace Referee.Documents.Errata;

/// <summary>The findings of one kind in one text.</summary>
/// <param name="Folder">That of its claims, unless they are about the main text.</param>
internal sealed record ErrataSection(Standing Standing, string? Folder, IReadOnlyList<Finding> Findings)
{
    /// <summary>The claims of a subfolder are about another text, and come after those of the main one.</summary>
    /// <param name="audited">The claims among which the main folder is looked for; by default, those of the errata.</param>
    public static IEnumerable<ErrataSection> Of(IEnumerable<Erratum> errata, IEnumerable<ClaimResult>? audited = null)
    {
        var main = (audited ?? errata.Select(erratum => erratum.Result))
            .Select(FolderOf)
            .MinBy(folder => folder.Length);
        return from folder in errata.GroupBy(erratum => FolderOf(erratum.Result))
            orderby folder.Key.Length
            from kind in folder.GroupBy(erratum => erratum.Standing)
            select new ErrataSection(kind.Key, folder.Key == main ? null : folder.Key, [.. Finding.In(kind)]);
    }

    /// <param name="quote">Writes the name of a folder in the format of the report.</param>
    public string Heading(Func<string, string> quote) =>
        Standing.Heading + (Folder is null ? "" : $" in {quote(Folder)}");

    /// <summary>What its findings mean and, if some share a cause, how many they are.</summary>
    public string Introduction()
    {
        var claims = Findings.Sum(finding => finding.Errata.Count);
        return claims == Findings.Count
            ? Standing.OfEach
            : $"{Standing.OfEach} Grouped by cause, these {claims:N0} claims are {Phrases.Count(Findings.Count, "finding")}.";
    }

    private static string FolderOf(ClaimResult result) => Path.GetDirectoryName(result.Source.File) ?? "";
}
