namespace Referee.Kernel;

/// <summary>
/// A claim with its definitions expanded: <c>{"id": id, "clauses": [...]}</c>, where a clause is the expression
/// forall(pattern, domain), where(condition), define(pattern, value) or assert(condition).
/// </summary>
public sealed record Statement(string Id, IReadOnlyList<Expr> Clauses)
{
    /// <summary>Equal only for statements with the same id and clauses.</summary>
    public string Key => $"{Id} {string.Join(' ', Clauses.Select(clause => clause.Key))}";

    public static Statement Read(JsonElement json)
    {
        var statement = new Statement(json.Field("id").Text(), json.Field("clauses").Each(Expr.Read));
        Require(
            statement.Id is [_, ..] && statement.Id.All(c => char.IsLetterOrDigit(c) || ".-_".Contains(c)),
            "bad id"
        );
        var hypotheses = statement.Clauses.SkipWhile(clause =>
            clause is ("forall" or "define", [_, _]) or ("where", [_])
        );
        Require(hypotheses.Any() && hypotheses.All(c => c is ("define", [_, _]) or ("assert", [_])), "bad clauses");
        Scope.RequireClauses(statement.Clauses);
        return statement;
    }

    /// <summary>That a value lies in a domain, given that its numbers are integers if the domain is not a list.</summary>
    internal static IEnumerable<Expr> Membership(Expr value, Expr domain) =>
        (domain, value) switch
        {
            (("..", [var from, .. var to]), _) =>
            [
                Expr.Of("<=", from, value),
                .. to.Select(end => Expr.Of("<=", value, end)),
            ],
            (("integers", []), { Head: not ("()" or "[]") }) => [],
            (("primes", []), _) => [Expr.Of("<=", 2, value), Expr.Of("is_prime", value)],
            (("eisenstein", []), ("()", [var c, var d])) => [Expr.Of("<=", 7, Form(c, d, 1))],
            (("gaussian", []), ("()", [var a, var b])) => [Expr.Of("<=", 5, Form(a, b, 0))],
            (("frobenius", []), ("()", [var n, var a])) =>
            [
                Expr.Of("<=", 7, n),
                Expr.Of("<", 0, a),
                Expr.Of("<", a, n),
                Expr.Of("==", Expr.Of("mod", n, 6), 1),
                Expr.Of("==", Expr.Of("mod", Form(a, 1, -1), n), 0),
            ],
            (("circulants", [var k]), ("()", [var n, var jumps])) =>
            [
                Expr.Of("==", Expr.Of("length", jumps), k),
                Expr.Of("==", Expr.Of("set", jumps), jumps),
                Expr.Of("<=", 1, Expr.Of("min", jumps)),
                Expr.Of("<=", Expr.Of("*", 2, Expr.Of("max", jumps)), n),
            ],
            _ => [Expr.Of("contains", domain, value)],
        };

    internal static bool HoldsIntegers(Expr domain) =>
        domain is (".." or "integers" or "primes" or "eisenstein" or "gaussian" or "frobenius" or "circulants", _);

    /// <summary>Gives the variables of a pattern the parts of a value.</summary>
    public static void Bind(Expr pattern, Expr value, Dictionary<string, Expr> values)
    {
        if (pattern.IsLeaf)
            values[pattern.Head] = value;
        for (var i = 0; i < pattern.Args.Length; i++)
            Bind(
                pattern[i],
                value is ("()", var parts) && parts.Length == pattern.Args.Length ? parts[i] : Expr.Of("[.]", value, i),
                values
            );
    }

    public static Expr Substitute(Expr pattern, Expr value, Expr body)
    {
        Dictionary<string, Expr> values = [];
        Bind(pattern, value, values);
        return body.With(values);
    }

    public override string ToString() =>
        string.Join(
            "\n  ",
            Clauses
                .Select(clause =>
                    clause switch
                    {
                        ("forall", _) => $"forall {clause[0]} in {clause[1]}",
                        ("define", _) => $"let {clause[0]} = {clause[1]}",
                        _ => $"{clause.Head} {clause[0]}",
                    }
                )
                .Prepend($"claim {Id}")
        );

    private static Expr Form(Expr x, Expr y, int cross) =>
        Expr.Of("+", Expr.Of("+", Expr.Of("*", x, x), Expr.Of("*", cross, Expr.Of("*", x, y))), Expr.Of("*", y, y));
}
