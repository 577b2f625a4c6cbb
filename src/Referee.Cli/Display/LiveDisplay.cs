using System.Runtime.CompilerServices;
using Referee.Audit;
using Referee.Documents;
using Referee.Language.Checking;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Referee.Cli.Display;

/// <summary>Results in colour above a line of progress. The only user of Spectre.Console, which a pipe never loads.</summary>
internal sealed class LiveDisplay(Terminal terminal, AuditReport report, IAnsiConsole console)
    : AuditDisplay(terminal, report)
{
    private readonly Dictionary<Claim, (AuditPhase Phase, string? UpTo)> _progress = [];
    private StatusContext? _status;
    private int _finished;
    private int _variants;

    // Results appear in order, so this is the claim that the reader is waiting for.
    private Claim? Awaited => Report.Claims.ElementAtOrDefault(_finished);

    // Inlining this would load the library in every run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static AuditDisplay Open(Terminal terminal, AuditReport report)
    {
        var console = AnsiConsole.Create(new() { Interactive = InteractionSupport.Yes });
        return console.Profile.Capabilities.Ansi
            ? new LiveDisplay(terminal, report, console)
            : new AuditDisplay(terminal, report);
    }

    public override AuditResult Follow(Func<AuditResult> audit) =>
        console
            .Status()
            .Start("starting", status =>
            {
                _status = status;
                return audit();
            });

    public override void Show(IEnumerable<Line> lines) => console.Write(new Unwrapped([.. lines]));

    public override void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered)
    {
        lock (_progress)
        {
            _progress[claim] = (phase, covered.UpTo);
            if (claim == Awaited)
                ShowProgress(claim);
        }
    }

    public override void Finished(ClaimResult result)
    {
        base.Finished(result);
        lock (_progress)
        {
            _finished++;
            if (Awaited is { } next)
                ShowProgress(next);
        }
    }

    public override void Mutated(IReadOnlyList<VariantResult> variants)
    {
        base.Mutated(variants);
        _status?.Status($"mutating: {Phrases.Count(_variants += variants.Count, "variant")} so far");
    }

    private void ShowProgress(Claim claim)
    {
        var (phase, upTo) = _progress.GetValueOrDefault(claim);
        var reach = upTo is null ? "" : $", exhaustive to size {Phrases.Size(upTo)}";
        var text = $"{_finished + 1}/{Report.Claims.Count} {claim.Id}: {Phrases.Keyword(phase)}{reach}";
        _status?.Status(Markup.Escape(Terminal.Printable(text)));
    }

    /// <summary>Lines that are never read as markup, and that the terminal wraps, so a command can be copied whole.</summary>
    private sealed class Unwrapped(IReadOnlyList<Line> lines) : Renderable
    {
        private const string EraseProgress = "\r\e[J";

        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            lines.SelectMany<Line, Segment>(line =>
                [
                    Segment.Control(EraseProgress),
                    new(
                        Terminal.Printable(line.Lead),
                        options.ColorSystem == ColorSystem.NoColors ? Style.Plain : StyleOf(line.Tone)
                    ),
                    new(Terminal.Printable(line.Text)),
                    Segment.LineBreak,
                ]
            );

        private static Style StyleOf(Tone tone) =>
            tone switch
            {
                Tone.Good => new(Color.Green),
                Tone.Known => new(Color.Olive),
                Tone.Alarm => new(Color.Red, decoration: Decoration.Bold),
                _ => new(decoration: Decoration.Dim),
            };
    }
}
