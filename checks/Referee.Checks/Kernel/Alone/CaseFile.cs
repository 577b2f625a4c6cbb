using System.Text.RegularExpressions;
using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>
/// A table of cases in <c>Cases/</c>, each <c>name :: input => answer</c> and continued on indented lines. The name may be
/// left out. An answer that starts with "rejected:" gives the end of the kernel's message; any other is exact.
/// </summary>
internal static partial class CaseFile
{
    private const string Rejected = "rejected: ";

    // Far more than any case needs, save those that would never end.
    private const long Ticks = 400_000;

    public static string Folder => Places.InRepository("checks/Referee.Checks/Kernel/Alone/Cases");

    public static IEnumerable<(string Name, string Input, string Answer)> Rows(string table) =>
        from line in Regex.Replace(File.ReadAllText($"{Folder}/{table}.txt"), @"\r?\n +", " ").Split('\n')
        where line.Trim() is not ("" or ['#', ' ', ..])
        let parts = Row().Match(line.Trim()) is { Success: true } row ? row.Groups : throw new FormatException(line)
        select (parts[parts[1].Success ? 1 : 2].Value, parts[2].Value, parts[3].Value);

    public static Test Of(string table, Func<string, string> answer) =>
        Group(table, Rows(table).Select(row => Case(row.Name, () => Check(row.Answer, () => answer(row.Input)))));

    private static void Check(string expected, Func<string> answer)
    {
        string actual;
        try
        {
            actual = Meter.Within(Ticks, answer);
        }
        catch (RejectedException rejection)
        {
            actual = Rejected + rejection.Message;
            if (expected.StartsWith(Rejected, StringComparison.Ordinal) && Ends(actual, expected[Rejected.Length..]))
                return;
        }
        if (actual != expected)
            Assert.Fail($"the kernel answers {actual}");
    }

    // What follows "malformed" is the runtime's wording.
    private static bool Ends(string message, string end) =>
        message.EndsWith(end, StringComparison.Ordinal)
        || end.EndsWith("malformed", StringComparison.Ordinal) && message.Contains(end);

    [GeneratedRegex(@"\A(?:(.*?) :: )?(.*?) ?=> (.*)\z")]
    private static partial Regex Row();
}
