using Referee.Foundation;

namespace Referee.Checks.Support;

/// <summary>Files of the repository that the program writes. <c>REFEREE_REGENERATE=1</c> rewrites them first.</summary>
public static class Generated
{
    public static void AssertCurrent(string relative, string expected)
    {
        var path = Places.InRepository(relative);
        if (Environment.GetEnvironmentVariable("REFEREE_REGENERATE") == "1")
            AtomicFile.WriteText(path, expected);
        Assert.Equal(expected, File.ReadAllText(path));
    }

    /// <summary>The same for the part of a page between <c>&lt;!-- name --&gt;</c> and <c>&lt;!-- /name --&gt;</c>.</summary>
    public static void AssertCurrent(string relative, string name, string expected)
    {
        var page = File.ReadAllText(Places.InRepository(relative));
        var (opening, closing) = ($"<!-- {name} -->", $"<!-- /{name} -->");
        var (start, end) = (
            page.IndexOf(opening, StringComparison.Ordinal),
            page.IndexOf(closing, StringComparison.Ordinal)
        );
        AssertCurrent(relative, $"{page[..start]}{opening}\n{expected.Trim()}\n{page[end..]}");
    }
}
