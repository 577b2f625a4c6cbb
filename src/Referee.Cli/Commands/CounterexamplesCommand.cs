using Referee.Audit;
using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Documents.Errata;
using Referee.Documents.Pictures;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Cli.Commands;

/// <summary><c>referee counterexamples</c>: a page, pictures and a certificate for each claim that is expected to be refuted.</summary>
internal sealed class CounterexamplesCommand : Command
{
    private readonly ClaimSelection _selection;

    private readonly Option<string> _out = CheckedOption.Folder("--out", "The folder to write", required: true);

    public CounterexamplesCommand(Terminal terminal)
        : base("counterexamples", "Write a page, pictures and a certificate for each claim marked 'expect refuted'")
    {
        _selection = new(this);
        Options.Add(_out);
        SetAction(parsed => (int)Run(parsed, terminal));
    }

    private ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (specification, selected) = _selection.Load(parsed);
        var folder = OutputFile.Folder(parsed.GetRequiredValue(_out));
        CounterexamplePages.RequireOwnIndex(folder);
        var refuted = selected.Where(claim => claim.Syntax.Expectation == Expectation.Refuted).ToList();
        if (refuted.Count == 0)
            throw new InputException("error: none of these claims is marked 'expect refuted'");
        var corrections = specification.Claims.Where(claim =>
            refuted.Exists(wrong => wrong.Id == claim.Syntax.Corrects?.Identifier)
        );
        var options = new AuditOptions();
        var audit = Auditor.Run(specification, options with { CertificateFolder = folder }, refuted);
        audit = audit with
        {
            Claims = [.. audit.Claims, .. Auditor.Run(specification, options, [.. corrections.Except(refuted)]).Claims],
        };
        List<Erratum> errata =
        [
            .. Erratum
                .In(new(specification, audit))
                .Select(erratum =>
                    erratum with
                    {
                        Census = Census.Of(specification, specification[erratum.Result.Id], options),
                        Pictures = Illustrator.For(specification, erratum.Result),
                    }
                ),
        ];
        foreach (var erratum in errata)
        {
            foreach (var picture in erratum.Pictures)
                AtomicFile.WriteText(
                    Path.Combine(folder, CounterexamplePages.PictureName(erratum, picture)),
                    $"{picture.Svg}\n"
                );
            AtomicFile.WriteText(
                Path.Combine(folder, CounterexamplePages.PageName(erratum.Result.Id)),
                CounterexamplePages.Page(erratum)
            );
        }
        AtomicFile.WriteText(Path.Combine(folder, CounterexamplePages.IndexName), CounterexamplePages.Index(errata));
        foreach (var surprise in audit.Claims.Where(claim => !claim.IsAsExpected))
            terminal.WriteLine($"unexpected: {surprise.Id}: {VerdictWording.Surprise(surprise)}");
        foreach (var claim in Outdated(selected, errata, folder))
            terminal.WriteLine($"outdated: {claim.Id} has a page in {folder}, but is not among these counterexamples");
        terminal.WriteLine($"{Phrases.Count(errata.Count, "counterexample")} written to {folder}");
        return audit.Status;
    }

    // A page left by an earlier run would go on calling its claim false.
    private static IEnumerable<Claim> Outdated(IEnumerable<Claim> selected, List<Erratum> errata, string folder) =>
        selected
            .ExceptBy(errata.Select(erratum => erratum.Result.Id), claim => claim.Id)
            .Where(claim => File.Exists(Path.Combine(folder, CounterexamplePages.PageName(claim.Id))));
}
