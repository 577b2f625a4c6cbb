using Referee.Audit;
using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Language.Syntax;

namespace Referee.Cli.Commands;

/// <summary><c>referee cases</c>: a claim's cases as CSV, with the values that it names.</summary>
internal sealed class CasesCommand : Command
{
    private readonly ClaimSelection _selection;
    private readonly AuditArguments _range;

    private readonly Option<string> _out = CheckedOption.File(
        "--out",
        "The CSV file to write; standard output by default"
    );

    public CasesCommand(Terminal terminal)
        : base("cases", "Tabulate the cases of one claim, with the values that it names")
    {
        _selection = new(this);
        _range = new(this, samples: false);
        Options.Add(_out);
        SetAction(parsed => (int)Run(parsed, terminal));
    }

    private ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (specification, claims) = _selection.Load(parsed);
        if (claims is not [var claim])
            throw new InputException($"error: a table is of one claim, not {claims.Count}; name it with --only");
        if (claim.Syntax.IsUnfinished)
            throw claim.Syntax.Id.Span.Error("this claim is unfinished");
        var file = new OutputFile(parsed.GetValue(_out) ?? "-", inputs: []);
        var table = new CaseTable(specification, claim, _range.Read(parsed));
        var (rows, failing, open) = (0L, 0L, 0L);
        file.Write(
            writer =>
            {
                writer.Write($"{CsvRow.Of([.. table.Columns, "holds"])}\n");
                foreach (var row in table.Rows())
                {
                    var verdict = row.Holds is { } holds ? (holds ? "true" : "false") : "undecided";
                    writer.Write($"{CsvRow.Of([.. row.Values, verdict])}\n");
                    rows++;
                    failing += row.Holds == false ? 1 : 0;
                    open += row.Holds is null || !row.IsExact ? 1 : 0;
                }
            },
            terminal
        );
        terminal.Error.WriteLine($"{Phrases.Count(rows, "case")}: {failing} false, {open} not settled");
        return failing > 0 && claim.Syntax.Expectation != Expectation.Refuted ? ExitStatus.Unexpected
            : rows == 0 || open > 0 ? ExitStatus.Inconclusive
            : ExitStatus.Success;
    }
}
