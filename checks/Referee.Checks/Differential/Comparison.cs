namespace Referee.Checks.Differential;

/// <summary>
/// Counts the answers that two implementations were asked for, and those on which they differ. <see cref="Finish"/>
/// prints the line that <c>checks/differential/run</c> collects.
/// </summary>
internal sealed class Comparison(string subject)
{
    private const int Shown = 5;
    private const int LongestAnswer = 300;

    private readonly List<string> _firstDifferences = [];
    private long _compared;
    private long _different;

    public void Add<T>(Func<string> question, T expected, T actual)
    {
        _compared++;
        if (!EqualityComparer<T>.Default.Equals(expected, actual) && ++_different <= Shown)
            _firstDifferences.Add($"{question()}\n  expected {Shortened(expected)}\n  but got  {Shortened(actual)}");
    }

    public void Finish(string remark = null)
    {
        Console.WriteLine(
            $"compared: {subject}: {_compared:N0}, of which {_different:N0} differ{(remark is null ? "" : $" ({remark})")}"
        );
        Assert.True(_compared > 0, "nothing was compared");
        Assert.True(_different == 0, string.Join('\n', _firstDifferences));
    }

    private static string Shortened(object answer) =>
        $"{answer}" is var text && text.Length > LongestAnswer ? $"{text[..LongestAnswer]}..." : text;
}
