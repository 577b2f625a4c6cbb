using Referee.Sources.Latex;

namespace Referee.Checks.Sources;

/// <summary>An article with a theorem environment <c>thm</c>, as Referee reads it and as pdflatex does.</summary>
/// <param name="Typeset">The labels in the .aux files, with their numbers.</param>
internal sealed record TypesetPaper(Manuscript Read, Dictionary<string, string> Typeset)
{
    public static TypesetPaper Of(string preamble, string body, params (string Name, string Text)[] files)
    {
        using var scratch = new Scratch();
        foreach (var (name, text) in files)
            scratch.Write(name, text);
        var opening = preamble.StartsWith(@"\documentclass", StringComparison.Ordinal)
            ? ""
            : @"\documentclass{article}\usepackage{amsmath,amsthm}\newtheorem{thm}{Theorem}";
        var main = scratch.Write(
            "main.tex",
            $"{opening}\n{preamble}\n\\begin{{document}}\n{body}\nEnd.\n\\end{{document}}\n"
        );
        return new(Manuscript.Load(main), Pdflatex.Labels(scratch.Folder));
    }

    /// <summary>The names of what is unaccounted for, in order.</summary>
    public IEnumerable<string> Unaccounted =>
        Read.Items.Where(item => item.Kind == ItemKind.Unaccounted).SelectMany(item => item.Labels);

    /// <summary>Both find the same labels, and each that does not begin with <c>no:</c> is an item with the same number.</summary>
    public void AssertAgreement()
    {
        Assert.Empty(Unaccounted);
        Assert.Equal(Typeset.Keys.Order(), Read.Labels.Order());
        Assert.Equal(
            Typeset.Where(entry => !entry.Key.StartsWith("no:")).Select(entry => $"{entry.Key} {entry.Value}").Order(),
            Read.Items.SelectMany(item => item.Labels.Select(label => $"{label} {item.Number}")).Order()
        );
    }
}
