namespace Referee.Kernel;

/// <summary>A conjunction of clauses. A literal is a variable from 1 up, or its negative.</summary>
public sealed record Formula(int Variables, IReadOnlyList<int[]> Clauses)
{
    /// <summary>Reads DIMACS: <c>p cnf variables clauses</c>, then the clauses, each ended by 0.</summary>
    /// <exception cref="RejectedException">The message starts with "line N: ".</exception>
    public static Formula Read(string text)
    {
        var input = new Tokens(text);
        input.Require(input.Skip("p") && input.Skip("cnf"), "expected the header 'p cnf VARIABLES CLAUSES'");
        var (variables, count, clauses) = (input.Number(), input.Number(), new List<int[]>());
        input.Require(variables is >= 0 and <= int.MaxValue && count >= 0, "a count is out of range");
        // The SATLIB benchmarks end with '%'.
        for (List<long> literals = []; input.More() && !input.Skip("%"); )
        {
            input.Require(clauses.Count < count, "more clauses than the header says");
            input.Require(input.List(literals).All(l => Math.Abs(l) <= variables), "a variable exceeds the header's");
            clauses.Add([.. literals.Select(literal => (int)literal)]);
        }
        input.Require(clauses.Count == count, "fewer clauses than the header says");
        return new((int)variables, clauses);
    }
}

/// <summary>The words and numbers of a formula or a proof. A comment runs from a 'c' to the end of its line.</summary>
public sealed class Tokens(string text)
{
    private int _at,
        _lastToken;

    public bool More()
    {
        for (var comment = false; _at < text.Length; _at++)
            if (!(comment = text[_at] == 'c' || comment && text[_at] != '\n') && text[_at] > ' ')
                return (_lastToken = _at) >= 0;
        return false;
    }

    public bool Skip(string word)
    {
        var found = text.AsSpan(_at).TrimStart().StartsWith(word) || More() && text.AsSpan(_at).StartsWith(word);
        _at = found ? text.IndexOf(word, _at, StringComparison.Ordinal) + word.Length : _at;
        return found;
    }

    public long Number()
    {
        Require(More(), "the file is truncated");
        var (sign, value) = (text[_at] == '-' ? -1 : 1, 0L);
        var start = _at += sign < 0 ? 1 : 0;
        for (; _at < text.Length && char.IsAsciiDigit(text[_at]) && _at - start < 18; _at++)
            value = 10 * value + (text[_at] - '0');
        Require(_at > start && (_at == text.Length || text[_at] <= ' '), "expected an integer of at most 18 digits");
        return sign * value;
    }

    /// <summary>Refills the list with the numbers before the next 0.</summary>
    public List<long> List(List<long> numbers)
    {
        numbers.Clear();
        for (long number; (number = Number()) != 0; )
            numbers.Add(number);
        return numbers;
    }

    public void Require(bool condition, string otherwise) => _ = condition ? 0 : throw Failure(otherwise);

    public RejectedException Failure(string cause) =>
        new($"line {text.AsSpan(0, _lastToken).Count('\n') + 1}: {cause}");
}
