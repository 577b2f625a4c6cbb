using Referee.Cli.Arguments;
using Referee.Documents.Tables;
using Referee.Sources.Tables;

namespace Referee.Cli.Commands;

/// <summary><c>referee table</c>: re-computes a published table of circulants, and names its wrong rows.</summary>
internal sealed class TableCommand : Command
{
    private const int MostErrorsShown = 20;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A CSV or TSV file with a circulant in each row",
    };
    private readonly Option<string> _signature = Column("--signature", "signatures such as C(37; 1, 5, 8)");
    private readonly Option<string> _order = Column("--order", "orders");
    private readonly Option<string[]> _jumps = new("--jumps")
    {
        Description = "The column of jumps; repeat the option for several",
        HelpName = "COLUMN",
    };
    private readonly Option<string> _diameter = Column("--diameter", "diameters");
    private readonly Option<string> _mean = Column("--mean", "mean distances");
    private readonly Option<JumpOne?> _jumpOne = CheckedOption.Choice<JumpOne>(
        "--jump-one",
        "Whether the jump columns leave out the jump 1 (default: implied where each row has a single jump)"
    );
    private readonly Option<bool> _optimal = new("--optimal")
    {
        Description = "Also search all circulants of each row's order and degree for a smaller diameter",
    };
    private readonly Option<BigInteger?> _work = CheckedOption.Work(
        "each row, and for each search",
        TableAudit.DefaultWork
    );
    private readonly Option<BigInteger?> _jobs = CheckedOption.Jobs();
    private readonly Option<string> _json = CheckedOption.File(
        "--json",
        "Write the result of every row as JSON; - is standard output"
    );

    public TableCommand(Terminal terminal)
        : base("table", "Re-compute a published table of circulants")
    {
        Arguments.Add(_file);
        foreach (
            var option in new Option[]
            {
                _signature,
                _order,
                _jumps,
                _diameter,
                _mean,
                _jumpOne,
                _optimal,
                _work,
                _jobs,
                _json,
            }
        )
            Options.Add(option);
        SetAction(parsed => (int)Run(parsed, terminal));
    }

    private static Option<string> Column(string name, string content) =>
        new(name)
        {
            Description = $"The column of {content}: its name, its number from 1, or {TableOptions.NoColumn}",
            HelpName = "COLUMN",
        };

    private ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var file = parsed.GetRequiredValue(_file);
        var json = parsed.GetValue(_json) is { } path ? new OutputFile(path, [file]) : null;
        var options = new TableOptions
        {
            Signature = parsed.GetValue(_signature),
            Order = parsed.GetValue(_order),
            Jumps = parsed.GetValue(_jumps) ?? [],
            Diameter = parsed.GetValue(_diameter),
            Mean = parsed.GetValue(_mean),
            JumpOne = parsed.GetValue(_jumpOne),
        };
        var audit = new TableAudit(
            parsed.GetValue(_optimal),
            (long?)parsed.GetValue(_work) ?? TableAudit.DefaultWork,
            (int?)parsed.GetValue(_jobs) ?? Environment.ProcessorCount
        );
        var result = audit.Run(file, options);
        foreach (var row in result.Unreadable.Take(MostErrorsShown))
            terminal.Complain(row.Message);
        var report = json is { IsStandardOutput: true } ? terminal with { Output = terminal.Error } : terminal;
        foreach (var line in TableWording.Lines(result))
            report.WriteLine(line);
        json?.Write(result.ToJson(), terminal);
        return result.Status;
    }
}
