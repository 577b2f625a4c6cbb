using System.Text.RegularExpressions;
using Referee.Kernel;
using static Referee.Checks.Kernel.Alone.Written;

namespace Referee.Checks.Kernel.Alone;

/// <summary>
/// Turns terms, written much as the kernel prints them, into the JSON of a certificate. It adds the coercions of
/// integers but checks nothing, so it can write what a forged certificate would hold. A name that nothing else gives a
/// sort has that of its first letter. <c>added(..)</c> is a word that a program added, with integer values.
/// </summary>
internal sealed partial class Notation(string text)
{
    private static readonly string[][] Operators =
    [
        ["implies", "iff"],
        ["or"],
        ["and"],
        ["not"],
        ["==", "!=", "<", "<=", ">", ">="],
        [".."],
        ["+", "-"],
        ["*", "/", "mod"],
        ["neg"],
        ["^"],
    ];

    private static readonly string[] BareWords = "true false rho integers primes frobenius eisenstein gaussian".Split();
    private static readonly string[] Closers = ["", ")", "]", ",", ":", ";", "where", "forall", "let", "assert"];

    private readonly string[] _tokens = [.. Token().Matches(text).Select(match => match.Value), "", ""];
    private readonly List<(string Name, Sort Sort)> _bound = [];
    private int _at;

    /// <summary>The names read so far that nothing binds.</summary>
    public Dictionary<string, Sort> Free { get; } = [];

    private string Next => _tokens[_at];

    /// <summary>Terms that are separated by semicolons.</summary>
    public List<string> Terms() => Sequence(() => Term().Json);

    private static Sort SortByLetter(string name) =>
        name[0] switch
        {
            'p' or 'q' or 'r' => Sort.Truth,
            'x' or 'y' => Sort.Rational,
            'z' or 'w' => Sort.Eisenstein,
            'f' or 'g' => Sort.FunctionOf(Sort.Integer, Sort.Integer),
            'h' => Sort.FunctionOf(Sort.Integer, Sort.Truth),
            'A' => Sort.Group,
            'F' => Sort.ListOf(SortByLetter("f")),
            'G' or 'H' => Sort.Graph,
            'L' or 'M' => Sort.ListOf(Sort.Integer),
            'P' or 'Q' => Sort.Pair,
            'R' => Sort.Routing,
            'S' => Sort.ListOf(SortByLetter("L")),
            'T' => Sort.ListOf(Sort.TupleOf(Sort.Integer, Sort.Integer, Sort.Integer)),
            'X' => Sort.ListOf(Sort.Rational),
            _ => Sort.Integer,
        };

    private List<string> Sequence(Func<string> item)
    {
        List<string> items = [];
        for (; Next is not ("" or "|-"); Skip(";"))
            items.Add(item());
        Skip("|-");
        return items;
    }

    private string Take() => _tokens[_at++];

    private bool Skip(string token) => Next == token && Take() == token;

    private void Expect(string token) => Assert.Equal(token, Take());

    private Written After(string token)
    {
        Expect(token);
        return Term();
    }

    private T[] Items<T>(Func<T> item, string closer)
    {
        List<T> items = [];
        for (; !Skip(closer); Skip(","))
            items.Add(item());
        return [.. items];
    }

    private Written Term()
    {
        if (Skip("if"))
            return Apply("if", Term(), After("then"), After("else"));
        if (Skip("let"))
        {
            var (pattern, value) = (SkipPattern(), After("="));
            return Apply("call", FunctionAfter(":", pattern, value.Sort), value);
        }
        return Binds("->") ? FunctionAfter("->", SkipPattern(), null) : Operation(0);
    }

    // Whether a pattern comes next, and then this token.
    private bool Binds(string token)
    {
        var start = SkipPattern();
        var binds = Next == token;
        _at = start;
        return binds;
    }

    // Gives the place where the pattern starts. It is read later, when the sort of its value is known.
    private int SkipPattern()
    {
        var (start, depth) = (_at, 0);
        do depth += Take() switch
        {
            "(" => 1,
            ")" => -1,
            _ => 0,
        };
        while (depth > 0);
        return start;
    }

    private Written Declare(int pattern, Sort sort)
    {
        Written Read(Sort its)
        {
            var position = 0;
            if (Skip("("))
                return Tuple(Items(() => Read(its?.Parts.ElementAtOrDefault(position++)), ")"));
            _bound.Add((Next, its ?? SortByLetter(Next)));
            return new(Quoted(Take()), _bound[^1].Sort);
        }
        (var resume, _at) = (_at, pattern);
        var declared = Read(sort);
        _at = resume;
        return declared with { Sort = sort ?? declared.Sort };
    }

    private Written FunctionAfter(string token, int pattern, Sort parameter)
    {
        var outer = _bound.Count;
        var function = Function(Declare(pattern, parameter), After(token));
        _bound.RemoveRange(outer, _bound.Count - outer);
        return function;
    }

    private Written Operation(int level)
    {
        if (level == Operators.Length)
            return Postfix(Primary());
        if (Operators[level] is ["not" or "neg"] and [var prefix])
            return Skip(prefix == "neg" ? "-" : prefix) ? Apply(prefix, Operation(level)) : Operation(level + 1);
        var left = Operation(level + 1);
        while (Operators[level].Contains(Next) && Take() is var word)
            left = Closers.Contains(Next) ? Apply(word, left) : Apply(word, left, Operation(level + 1));
        return left;
    }

    private Written Postfix(Written term) =>
        Skip("[") ? Postfix(term.At(Items(Term, "]").Single()))
        : Skip("(") ? Postfix(Apply("call", term, Bracketed()))
        : term;

    private Written Bracketed() =>
        Items(Term, ")") is var parts && parts is [var only] && _tokens[_at - 2] != "," ? only : Tuple(parts);

    private Written Primary() =>
        Take() switch
        {
            "[" => List(Items(Term, "]")),
            "(" => Bracketed(),
            [>= '0' and <= '9', ..] digits => Numeral(BigInteger.Parse(digits, provider: null)),
            var word when BareWords.Contains(word) => Apply(word),
            var word when word.Split('@')[0].Length > 1 && Skip("(") => Call(word),
            var name => new(Quoted(name), SortOf(name)),
        };

    private Sort SortOf(string name) =>
        _bound.FindLast(bound => bound.Name == name).Sort ?? (Free[name] = SortByLetter(name));

    private Written Call(string word)
    {
        if (Binds("in"))
        {
            var (pattern, list) = (SkipPattern(), After("in"));
            var loop = Apply(word, list, FunctionAfter(":", pattern, list.Sort?.Parts.FirstOrDefault()));
            Expect(")");
            return loop;
        }
        var args = Items(Term, ")");
        return word switch
        {
            "total" => new(Node("has_value", args[0].Json), Sort.Truth),
            "added" => new(
                Node("foreign", [Quoted(word), Of(Sort.Integer), .. args.Select(arg => arg.Json)]),
                Sort.Integer
            ),
            _ => Apply(word, args),
        };
    }

    [GeneratedRegex(@"\w*@\d+\.\d+|\w+|->|\|-|\.\.|[<>=!]=|\S")]
    private static partial Regex Token();
}
