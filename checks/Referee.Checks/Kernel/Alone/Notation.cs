using System.Text.RegularExpressions;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel.Alone;

/// <summary>
/// Reads expressions as the kernel prints them. Unlike the language's parser it checks nothing, so it can write what a
/// forged certificate would hold. A call of f, g or h is a call of a variable; any other name that is called is a word.
/// </summary>
internal sealed partial class Notation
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

    private static readonly string[] BareWords = ["rho", "integers", "primes", "frobenius", "eisenstein", "gaussian"];
    private static readonly string[] Closers = ["", ")", ",", ":", ";", "where", "forall", "let", "assert"];

    private readonly string[] _tokens;
    private int _at;

    private Notation(string text) => _tokens = [.. Token().Matches(text).Select(match => match.Value), "", "", ""];

    /// <summary>Expressions separated by semicolons.</summary>
    public static Expr[] Expressions(string text) => Read(text, reader => reader.Expression());

    /// <summary>Steps separated by semicolons, such as <c>open 0; rule square, x@1</c>.</summary>
    public static Expr[] Steps(string text) => Read(text, reader => Expr.Of(reader.Take(), reader.Items()));

    public static Expr[] Clauses(string text) => Read(text, reader => reader.Clause());

    private static Expr[] Read(string text, Func<Notation, Expr> item)
    {
        var (reader, items) = (new Notation(text), new List<Expr>());
        for (; reader.Next != ""; reader.Skip(";"))
            items.Add(item(reader));
        return [.. items];
    }

    private string Next => _tokens[_at];

    private string Take() => _tokens[_at++];

    private bool Skip(string token) => Next == token && Take() == token;

    private Expr After(string token) => Skip(token) ? Expression() : throw new FormatException($"'{token}' is missing");

    private Expr Clause() =>
        Take() switch
        {
            "forall" => Expr.Of("forall", Primary(), After("in")),
            "let" => Expr.Of("define", Primary(), After("=")),
            var head => Expr.Of(head, Expression()),
        };

    private Expr Expression()
    {
        if (Skip("if"))
            return Expr.Of("if", Expression(), After("then"), After("else"));
        if (Skip("let"))
            return Expr.Of("let", Primary(), After("="), After(":"));
        var left = Operation(0);
        return Next == "->" ? Expr.Of("->", left.IsLeaf ? Expr.Of("()", left) : left, After("->")) : left;
    }

    private Expr Operation(int level)
    {
        if (level == Operators.Length)
            return Postfix(Primary());
        if (Operators[level] is ["not" or "neg"] and [var prefix])
            return Skip(prefix == "neg" ? "-" : prefix) ? Expr.Of(prefix, Operation(level)) : Operation(level + 1);
        var left = Operation(level + 1);
        while (Operators[level].Contains(Next) && Take() is var head)
            left = Closers.Contains(Next) ? Expr.Of(head, left) : Expr.Of(head, left, Operation(level + 1));
        return left;
    }

    private Expr Postfix(Expr e) =>
        Skip("[") ? Postfix(Expr.Of("[.]", [e, .. Items("]")]))
        : Skip("(") ? Postfix(Expr.Of("(.)", [e, .. Items(")")]))
        : e;

    private Expr Primary() =>
        Take() switch
        {
            "[" => Expr.Of("[]", Items("]")),
            "(" => Items(")") is var items && items is [var only] && _tokens[_at - 2] != ","
                ? only
                : Expr.Of("()", items),
            var word when word is not ("f" or "g" or "h") && Skip("(") => Call(word),
            var word => BareWords.Contains(word) ? Expr.Of(word) : Expr.Leaf(word),
        };

    private Expr Call(string word)
    {
        var args = Items();
        if (Next != "in")
            return Skip(")") ? Expr.Of(word, args) : throw new FormatException("')' is missing");
        args.Add(After("in"));
        while (Skip(","))
            args.AddRange(Primary(), After("in"));
        args.AddRange(Next == "where" ? After("where") : true, After(":"));
        Skip(")");
        return Expr.Of($"{word}:", args);
    }

    private List<Expr> Items(string closer = null)
    {
        List<Expr> items = [];
        while (Next is not ("" or ")" or "]" or ";") && (items.Count == 0 || _tokens[_at - 1] == ","))
        {
            items.Add(Expression());
            Skip(",");
        }
        return closer is null || Skip(closer) ? items : throw new FormatException($"'{closer}' is missing");
    }

    [GeneratedRegex(@"[\w@#']+|->|\.\.|[<>=!]=|\S")]
    private static partial Regex Token();
}
