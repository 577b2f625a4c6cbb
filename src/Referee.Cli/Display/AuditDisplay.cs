using Referee.Audit;
using Referee.Language.Checking;

namespace Referee.Cli.Display;

/// <summary>Shows each result as it arrives, in plain lines. A screen has <see cref="LiveDisplay"/> instead.</summary>
internal class AuditDisplay(Terminal terminal, AuditReport report) : IAuditObserver
{
    protected AuditReport Report { get; } = report;

    public static AuditDisplay For(Terminal terminal, AuditReport report) =>
        terminal.IsScreen ? LiveDisplay.Open(terminal, report) : new AuditDisplay(terminal, report);

    /// <summary>Runs the audit that this display observes.</summary>
    public virtual AuditResult Follow(Func<AuditResult> audit) => audit();

    public virtual void Show(IEnumerable<Line> lines)
    {
        foreach (var line in lines)
            terminal.WriteLine(line.Lead + line.Text);
    }

    public virtual void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered) { }

    public virtual void Finished(ClaimResult result) => Show(Report.Of(result));

    public virtual void Mutated(IReadOnlyList<VariantResult> variants) => Show(Report.Of(variants));
}
