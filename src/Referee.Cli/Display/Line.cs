using Referee.Documents;

namespace Referee.Cli.Display;

/// <summary>What a line's lead means, which a screen shows by colour.</summary>
internal enum Tone
{
    Quiet,
    Good,

    /// <summary>Worth a look, but no failure: a refutation that was expected, or a variant that survived.</summary>
    Known,
    Alarm,
}

/// <summary>A line of output: a lead in a tone, then plain text.</summary>
internal sealed record Line(Tone Tone, string Lead, string Text = "")
{
    private const int VerdictWidth = 10;
    private const int HeadingWidth = 8;

    /// <summary>A line that opens with a word in the column of the verdicts.</summary>
    public static Line Headed(Tone tone, string word, string text) => new(tone, word.PadRight(VerdictWidth), text);

    /// <summary>A detail of the headed line above it.</summary>
    public static Line Below(Detail detail) =>
        new(Tone.Quiet, $"{"", VerdictWidth}  {detail.Heading, -HeadingWidth}", detail.Text);
}
