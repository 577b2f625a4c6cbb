namespace Referee.Documents.Pictures;

/// <summary>A colour as it is in a light and in a dark scheme. No picture depends on colour alone.</summary>
internal sealed record Paint(string Light, string Dark)
{
    public static Paint Paper { get; } = new("#ffffff", "#14181f");

    public static Paint Ink { get; } = new("#1b1f27", "#eef1f6");

    public static Paint Faint { get; } = new("#667080", "#98a2b3");

    public static Paint Rule { get; } = new("#c5cbd6", "#454e5e");

    public static Paint Accent { get; } = new("#b3261e", "#ff9d8f");

    public static Paint Pale { get; } = new("#e9f1fc", "#1c2b42");

    /// <summary>Fills on which ink is legible.</summary>
    public static IReadOnlyList<Paint> Tints { get; } =
    [
        new("#b9d5f7", "#27497a"),
        new("#fbd9a0", "#6b4a12"),
        new("#b7e4c3", "#1d5a38"),
        new("#f5c2dc", "#70294f"),
        new("#f7f5c4", "#3b3d24"),
        new("#d5c8f5", "#4b3a86"),
        new("#d4d7dc", "#4a505b"),
    ];

    public static IEnumerable<Paint> All => [Paper, Ink, Faint, Rule, Accent, Pale, .. Tints];
}
