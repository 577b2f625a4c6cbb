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
    private int _at;

    /// <summary>Where the latest token starts.</summary>
    public int Offset { get; private set; }

    public bool More()
    {
        for (var comment = false; _at < text.Length; _at++)
        {
            comment = comment ? text[_at] != '\n' : text[_at] == 'c' && !Sees("cnf");
            if (!comment && text[_at] > ' ')
                return (Offset = _at) >= 0;
        }
        return false;
    }

    public bool Skip(string word) => More() && Sees(word) && (_at += word.Length) > 0;

    public long Number()
    {
        Require(More(), "the file is truncated");
        var rest = text.AsSpan(text[_at] == '-' ? _at + 1 : _at);
        var (digits, value) = (0, 0L);
        while (digits < rest.Length && char.IsAsciiDigit(rest[digits]))
            value = unchecked(10 * value + (rest[digits++] - '0'));
        Require(digits is > 0 and < 19 && rest[digits..] is [] or [<= ' ', ..], "expected an integer below 10^18");
        _at = text.Length - rest.Length + digits;
        return text[Offset] == '-' ? -value : value;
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

    public RejectedException Failure(string cause) => new($"line {text.AsSpan(0, Offset).Count('\n') + 1}: {cause}");

    private bool Sees(string word) => text.AsSpan(_at).StartsWith(word);
}
