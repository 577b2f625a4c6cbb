namespace Referee.Cli.Display;

/// <summary>What a line's lead means, which a screen shows by colour.</summary>
internal enum Tone
{
    Quiet,
    Good,

    /// <summary>A refutation that was expected.</summary>
    Known,
    Alarm,
}

/// <summary>A line of output: a lead in a tone, then plain text.</summary>
internal sealed record Line(Tone Tone, string Lead, string Text = "");
