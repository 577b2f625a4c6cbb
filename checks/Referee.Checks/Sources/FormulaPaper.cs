using Referee.Language;

namespace Referee.Checks.Sources;

/// <summary>A manuscript of one equation, labelled <c>eq</c>, whose mathematics starts at line 3, column 1.</summary>
internal static class FormulaPaper
{
    public static string Of(string latex) =>
        $"\\documentclass{{article}}\\begin{{document}}\n\\begin{{equation}}\\label{{eq}}\n{latex}\n\\end{{equation}}\\end{{document}}\n";

    /// <summary>The claims, as a file beside that manuscript. Neither is on disk.</summary>
    public static Specification Load(string latex, string claims) => LoadBeside(Of(latex), claims);

    public static Specification LoadBeside(string manuscript, string claims)
    {
        var folder = Path.GetTempPath();
        Dictionary<string, string> texts = new()
        {
            [Path.Combine(folder, "paper.tex")] = manuscript,
            [Path.Combine(folder, "a.claims")] = $"manuscript \"paper.tex\"\n{claims}",
        };
        return Specification.Load(["a.claims"], sources: new(folder, texts));
    }
}
