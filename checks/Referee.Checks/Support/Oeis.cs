using System.Globalization;

namespace Referee.Checks.Support;

/// <summary>Reads sequences of the On-Line Encyclopedia of Integer Sequences from its internal format.</summary>
public static class Oeis
{
    /// <summary>The terms that an entry such as A000086 lists, from its first.</summary>
    public static BigInteger[] Terms(string id)
    {
        var terms = File.ReadLines(Places.Shared($"public-data/oeis/{id}.seq"))
            .Where(line => line is ['%', 'S' or 'T' or 'U', ' ', ..])
            .SelectMany(line => line[$"%S {id}".Length..].Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
            .Select(term => BigInteger.Parse(term, CultureInfo.InvariantCulture))
            .ToArray();
        Assert.NotEmpty(terms);
        return terms;
    }
}
