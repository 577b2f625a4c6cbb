namespace Referee.Language.Syntax;

/// <summary>Finds the name that a misspelt one most likely meant.</summary>
public static class Spelling
{
    private const int LongestName = 100;

    /// <summary>"; did you mean 'x'?" or nothing, to end a message with.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        var tolerance = Math.Max(1, (typed.Length + 1) / 3);
        var best = known
            .Where(name => name != typed && Math.Abs(name.Length - typed.Length) <= tolerance)
            .Where(_ => typed.Length <= LongestName)
            .Select(name => (Name: name, Distance: Distance(typed.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(candidate => candidate.Distance <= tolerance)
            .OrderBy(candidate => candidate.Distance)
            .FirstOrDefault();
        return best.Name is null ? "" : $"; did you mean '{best.Name}'?";
    }

    // Edit distance in which swapping two neighbours is one edit.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        for (var j = 0; j <= b.Length; j++)
        {
            if (i == 0 || j == 0)
            {
                edits[i, j] = i + j;
                continue;
            }
            var replace = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            edits[i, j] = Math.Min(replace, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
        }
        return edits[a.Length, b.Length];
    }
}
