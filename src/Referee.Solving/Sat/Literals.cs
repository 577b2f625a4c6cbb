namespace Referee.Solving.Sat;

/// <summary>Literals as array indices: variable v is 2v and its negation 2v + 1, so that <c>^ 1</c> negates.</summary>
internal static class Literals
{
    public static int FromDimacs(int literal) => literal > 0 ? 2 * literal : 1 - 2 * literal;

    public static int ToDimacs(int literal) => (literal & 1) == 0 ? literal >> 1 : -(literal >> 1);

    /// <summary>The literals of a DIMACS clause, ascending and without repeats.</summary>
    public static int[] Normalised(int[] dimacs)
    {
        var (literals, count) = (Array.ConvertAll(dimacs, FromDimacs), 0);
        Array.Sort(literals);
        foreach (var literal in literals)
            if (count == 0 || literal != literals[count - 1])
                literals[count++] = literal;
        return count == literals.Length ? literals : literals[..count];
    }

    public static bool IsTautology(int[] normalised)
    {
        for (var i = 1; i < normalised.Length; i++)
            if (normalised[i] == (normalised[i - 1] ^ 1))
                return true;
        return false;
    }
}
