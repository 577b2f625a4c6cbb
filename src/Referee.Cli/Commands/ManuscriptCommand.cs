using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Documents.Manuscripts;
using Referee.Language;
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
        Dispatcher.RefuseUnknownOptions(paths.Prepend(file), this);
        var manuscript = Manuscript.Load(file);
        foreach (var remark in manuscript.Remarks)
            _terminal.Complain(remark);
        if (manuscript is { IsDocument: false, Items.Count: 0, Labels.Count: 0 })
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
        var (files, origin) = new ManuscriptClaims(manuscript, _terminal).Find(paths);
        var coverage = new Coverage(manuscript, files);
        _terminal.WriteLine($"Claims: {origin}");
        _terminal.WriteLine("");
        foreach (var line in CoverageReport.Lines(coverage))
            _terminal.WriteLine(line);
        return coverage.Status;
    }
}
