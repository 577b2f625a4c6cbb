using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Documents.Manuscripts;
using Referee.Language;
using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Cli.Commands;

/// <summary><c>referee manuscript</c>: which results and equations of a LaTeX file have claims, or a starter for them.</summary>
internal sealed class ManuscriptCommand : Command
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The manuscript's main .tex file",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Claims files, or folders of them; with none, those beside the manuscript that name it",
    };

    private readonly Option<string?> _init = new("--init")
    {
        Description = "Write a starter claims file, by default beside the manuscript; nothing is overwritten",
        HelpName = "FILE",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ManuscriptCommand(Terminal terminal)
        : base("manuscript", "Set a LaTeX manuscript against its claims")
    {
        _terminal = terminal;
        Arguments.Add(_file);
        Arguments.Add(_paths);
        Options.Add(_init);
        SetAction(parsed => (int)Run(parsed));
    }

    private ExitStatus Run(ParseResult parsed)
    {
        var (file, paths, starter) = (parsed.GetValue(_file), parsed.GetValue(_paths) ?? [], parsed.GetValue(_init));
        // In `--init paper.tex` the option has taken the manuscript for its own value.
        if (file is null || starter?.EndsWith(".tex", StringComparison.OrdinalIgnoreCase) == true)
            (file, starter) = (starter ?? throw new InputException("error: name the manuscript's .tex FILE"), file);
        if (paths.Prepend(file).FirstOrDefault(path => path is ['-', _, ..] && !Path.Exists(path)) is { } option)
            throw new InputException($"error: {Dispatcher.Unknown(option, this)}");
        var manuscript = Manuscript.Load(file);
        foreach (var remark in manuscript.Remarks)
            _terminal.Complain(remark);
        if (manuscript.Items.Count == 0 && manuscript.Labels.Count == 0)
            throw InputException.In(
                file,
                "no theorem, numbered equation or label was found; is this the main LaTeX file?"
            );
        if (parsed.GetResult(_init) is null)
            return Report(manuscript, paths);
        if (paths.Length > 1 || paths.Length == 1 && starter is not null)
            throw new InputException("error: --init writes one file, and reads no claims");
        return WriteStarter(
            manuscript,
            starter ?? paths.FirstOrDefault() ?? Path.ChangeExtension(file, Specification.Extension)
        );
    }

    private ExitStatus WriteStarter(Manuscript manuscript, string path)
    {
        if (path == "")
            throw new InputException("error: --init needs the name of a file");
        AtomicFile.CreateText(path, Starter.Text(manuscript, path));
        _terminal.WriteLine(
            $"Wrote {Phrases.Count(Starter.Entries(manuscript).Count(), "unfinished claim")} to {path}"
        );
        return ExitStatus.Success;
    }

    private ExitStatus Report(Manuscript manuscript, string[] paths)
    {
        var (files, origin) =
            paths.Length > 0 ? (About(manuscript, paths), string.Join(", ", paths)) : Find(manuscript);
        var coverage = new Coverage(manuscript, files);
        _terminal.WriteLine($"Claims: {origin}");
        _terminal.WriteLine("");
        foreach (var line in CoverageReport.Lines(coverage))
            _terminal.WriteLine(line);
        return coverage.Status;
    }

    private (List<FileSyntax> Files, string Origin) Find(Manuscript manuscript)
    {
        var folder = Path.GetDirectoryName(manuscript.Path) ?? "";
        List<string> beside =
        [
            .. Directory
                .EnumerateFiles(Path.Combine(folder, "."), $"*{Specification.Extension}")
                .Select(path => Path.Combine(folder, Path.GetFileName(path)))
                .Order(StringComparer.Ordinal)
                .Where(path => MayName(manuscript, path)),
        ];
        if (beside.Count > 0)
            return (About(manuscript, beside), $"{string.Join(", ", beside)} (beside the manuscript)");
        var bundled = ClaimSelection.BundledPaper();
        List<FileSyntax> files = [.. Specification.Load([bundled]).Files.Where(file => file.Manuscript is null)];
        return Coverage.Fits(manuscript, files)
            ? (files, $"{bundled} (the bundled paper, whose labels fit)")
            : ([], "none, as no claims file beside the manuscript names it; give a PATH, or start one with --init");
    }

    // A file that does not parse is reported if it mentions the manuscript, and is otherwise another paper's business.
    private static bool MayName(Manuscript manuscript, string path)
    {
        var text = TextFile.Read(path, Limits.ClaimsFileBytes, Manuscript.LegacyEncoding);
        try
        {
            return Names(FileParser.Parse(new(path, text)), manuscript);
        }
        catch (InputException)
        {
            return text.Contains(Path.GetFileName(manuscript.Path), StringComparison.Ordinal);
        }
    }

    private static bool Names(FileSyntax file, Manuscript manuscript) =>
        file.Manuscript is { Value: not "" and var named }
        && RealPath.Of(Path.Combine(Path.GetDirectoryName(file.Source.Path) ?? "", named))
            == RealPath.Of(manuscript.Path);

    /// <summary>The files that an audit of the paths would run, less those of other manuscripts that a folder brought in.</summary>
    private List<FileSyntax> About(Manuscript manuscript, IReadOnlyList<string> paths)
    {
        var specification = Specification.Load(paths);
        List<FileSyntax> files = [];
        foreach (var file in specification.Files.Where(file => specification.Roots.Contains(file.Source.Path)))
        {
            var isOwn = file.Manuscript is null || Names(file, manuscript);
            var isUsed = isOwn || paths.Contains(file.Source.Path);
            if (isUsed)
                files.Add(file);
            if (!isOwn)
                _terminal.Complain(
                    $"{file.Manuscript!.Span.Place}: note: this file names another manuscript{(isUsed ? "" : ", and is left out")}"
                );
        }
        return files;
    }
}
