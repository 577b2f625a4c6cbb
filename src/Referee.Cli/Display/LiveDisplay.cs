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
    private const int SpinnerWidth = 4;

    private StatusContext? _status;
    private int _finished;

    // Inlining this would load the library in every run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static AuditDisplay Open(Terminal terminal, AuditReport report)
    {
        var plain = Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 };
        var settings = new AnsiConsoleSettings
        {
            ColorSystem = plain ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Interactive = InteractionSupport.Yes,
        };
        var console = AnsiConsole.Create(settings);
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
        var reach = covered.UpTo is { } size ? $", exhaustive to size {Phrases.Size(size)}" : "";
        var text = Terminal.Printable($"{_finished}/{Report.ClaimCount} {claim.Id}: {Phrases.Keyword(phase)}{reach}");
        // Kept to one row, which is all that is erased before a result is written.
        var room = Math.Max(1, console.Profile.Width - SpinnerWidth);
        _status?.Status(Markup.Escape(text[..Math.Min(text.Length, room)]));
    }

    public override void Finished(ClaimResult result)
    {
        _finished++;
        base.Finished(result);
    }

    /// <summary>Lines that are never read as markup, and that the terminal wraps, so a command can be copied whole.</summary>
    private sealed class Unwrapped(IReadOnlyList<Line> lines) : Renderable
    {
        private const string EraseRow = "\r\e[2K";

        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            lines.SelectMany<Line, Segment>(line =>
                [
                    Segment.Control(EraseRow),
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
