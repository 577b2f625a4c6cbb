using Referee.Documents.Manuscripts;
using Referee.Language;
using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Cli.Arguments;

/// <summary>Finds the claims files of a manuscript: those given, or else those beside it that name it, or the bundled paper.</summary>
internal sealed class ManuscriptClaims(Manuscript manuscript, Terminal terminal)
{
    /// <returns>The files, and how they were chosen, in words.</returns>
    public (List<FileSyntax> Files, string Origin) Find(string[] paths)
    {
        if (paths.Length > 0)
            return (About(paths), string.Join(", ", paths));
        var folder = Path.GetDirectoryName(manuscript.Path) ?? "";
        List<string> beside =
        [
            .. Directory
                .EnumerateFiles(Path.Combine(folder, "."), $"*{Specification.Extension}")
                .Select(path => Path.Combine(folder, Path.GetFileName(path)))
                .Order(StringComparer.Ordinal)
                .Where(MayName),
        ];
        if (beside.Count > 0)
            return (About(beside), $"{string.Join(", ", beside)} (beside the manuscript)");
        var bundled = ClaimSelection.BundledPaper();
        List<FileSyntax> files = [.. Specification.Load([bundled]).Files.Where(file => file.Manuscript is null)];
        return Coverage.Fits(manuscript, files)
            ? (files, $"{bundled} (the bundled paper, whose labels fit)")
            : ([], "none, as no claims file beside the manuscript names it; give a PATH, or start one with --init");
    }

    // A file that does not parse is reported if it mentions the manuscript, and is otherwise another paper's business.
    private bool MayName(string path)
    {
        var text = TextFile.Read(path, Limits.ClaimsFileBytes, Manuscript.LegacyEncoding);
        try
        {
            return Names(FileParser.Parse(new(path, text)));
        }
        catch (InputException)
        {
            return text.Contains(Path.GetFileName(manuscript.Path), StringComparison.Ordinal);
        }
    }

    private bool Names(FileSyntax file) =>
        file.Manuscript is { Value: not "" and var named }
        && RealPath.Of(Path.Combine(Path.GetDirectoryName(file.Source.Path) ?? "", named))
            == RealPath.Of(manuscript.Path);

    /// <summary>The files that an audit of the paths would run, less those of other manuscripts that a folder brought in.</summary>
    private List<FileSyntax> About(IReadOnlyList<string> paths)
    {
        var specification = Specification.Load(paths);
        List<FileSyntax> files = [];
        foreach (var file in specification.Files.Where(file => specification.Roots.Contains(file.Source.Path)))
        {
            var isOwn = file.Manuscript is null || Names(file);
            var isUsed = isOwn || paths.Contains(file.Source.Path);
            if (isUsed)
                files.Add(file);
            if (!isOwn)
                terminal.Complain(
                    $"{file.Manuscript!.Span.Place}: note: this file names another manuscript{(isUsed ? "" : ", and is left out")}"
                );
        }
        return files;
    }
}
