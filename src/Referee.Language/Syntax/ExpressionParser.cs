using System.Globalization;

namespace Referee.Language.Syntax;

/// <summary>
/// Parses expressions by recursive descent, a method for each level of precedence. It never backtracks, so its time
/// is linear, and it counts its depth, so no text can exhaust the stack.
/// </summary>
internal sealed class ExpressionParser(TokenCursor tokens)
{
    private static readonly Operator[] Comparisons = [.. Enum.GetValues<Operator>().Where(op => op.IsComparison())];
    private int _depth;

    public Expr Expression() => Nested(Implication);

    public Binder Binder()
    {
        var pattern = Pattern();
        tokens.Expect("in");
        return new(pattern, Expression());
    }

    public Pattern Pattern()
    {
        var start = tokens.Current.Span;
        if (!tokens.Accept("("))
            return new(start, tokens.Name().Identifier, []);
        var parts = tokens.Separated(() => Nested(Pattern));
        tokens.Expect(")");
        return parts is [var only] ? only : new(tokens.Since(start), null, parts);
    }

    public (Pattern Pattern, Expr Value) Binding()
    {
        var pattern = Pattern();
        tokens.Expect("=");
        return (pattern, Expression());
    }

    private T Nested<T>(Func<T> parse)
    {
        if (++_depth > Limits.Nesting)
            throw tokens.Current.Span.Error($"nested deeper than the limit of {Limits.Nesting} levels");
        var parsed = parse();
        _depth--;
        return parsed;
    }

    private Expr Implication()
    {
        var start = tokens.Current.Span;
        var left = Chain(() => Chain(Negation, Operator.And), Operator.Or);
        return Accept(Operator.Implies, Operator.Iff) is { } op ? Binary(start, left, op, Expression) : left;
    }

    private Expr Negation() => Prefix(Operator.Not, Negation) ?? Comparison();

    // `a < b <= c` means what it does on paper: `a < b and b <= c`.
    private Expr Comparison()
    {
        var first = tokens.Current.Span;
        var (start, left) = (first, Range());
        Expr? all = null;
        while (Accept(Comparisons) is { } op)
        {
            var next = tokens.Current.Span;
            var link = Binary(start, left, op, Range);
            all = all is null ? link : new Expr.Binary(tokens.Since(first), Operator.And, link.OperatorSpan, all, link);
            (start, left) = (next, link.Right);
        }
        return all ?? left;
    }

    private Expr Range()
    {
        var start = tokens.Current.Span;
        var from = Sum();
        if (!tokens.Accept(".."))
            return from;
        var next = tokens.Current;
        var bounded =
            next.Kind == TokenKind.Number
            || next.Kind == TokenKind.Name && !FileParser.OpensClause(next.Text, tokens.Peek(1))
            || next.Text is "(" or "-" or "if" or "[";
        var to = bounded ? Sum() : null;
        return new Expr.Range(tokens.Since(start), from, to);
    }

    private Expr Sum() => Chain(Product, Operator.Add, Operator.Subtract);

    private Expr Product() => Chain(Signed, Operator.Multiply, Operator.Divide, Operator.Mod);

    private Expr Signed() => Prefix(Operator.Negate, Signed) ?? Power();

    private Expr Power()
    {
        var start = tokens.Current.Span;
        var operand = Primary();
        while (tokens.Accept("["))
        {
            var position = Expression();
            operand = new Expr.Index(start.To(tokens.Expect("]").Span), operand, position);
        }
        return Accept(Operator.Power) is { } op ? Binary(start, operand, op, () => Nested(Signed)) : operand;
    }

    private Expr Primary()
    {
        var token = tokens.Current;
        if (PatternIsFollowedBy("->"))
            return Lambda();
        if (token.Kind == TokenKind.Number)
            return Number(tokens.Take());
        if (token.Kind == TokenKind.Text)
            return tokens.Text();
        if (token.Kind == TokenKind.Name)
            return NameOrCall();
        if (tokens.Accept("true") || tokens.Accept("false"))
            return new Expr.Truth(token.Span, token.Is("true"));
        if (tokens.Accept("if"))
            return If(token.Span);
        if (tokens.Accept("let"))
            return Let(token.Span);
        if (tokens.Accept("["))
        {
            var items = Items("]");
            return new Expr.List(tokens.Since(token.Span), items);
        }
        if (!tokens.Accept("("))
            throw tokens.Unexpected("an expression", []);
        var parts = tokens.Separated(Expression);
        tokens.Expect(")");
        return parts is [var only] ? only : new Expr.Tuple(tokens.Since(token.Span), parts);
    }

    private static Expr.Number Number(Token token)
    {
        if (token.Text.Length > Limits.LiteralDigits)
            throw token.Span.Error($"this number is longer than the limit of {Limits.LiteralDigits:N0} digits");
        var decimals = token.Text.IndexOf('.') is >= 0 and var point ? token.Text.Length - point - 1 : 0;
        var digits = BigInteger.Parse(token.Text.Replace(".", ""), CultureInfo.InvariantCulture);
        return new(token.Span, Rational.Of(digits, BigInteger.Pow(10, decimals)));
    }

    private Expr NameOrCall()
    {
        var name = tokens.Name();
        if (!tokens.Accept("("))
            return name;
        if (!PatternIsFollowedBy("in"))
        {
            var arguments = Items(")");
            return new Expr.Call(tokens.Since(name.Span), name, arguments);
        }
        var binders = tokens.Separated(Binder);
        var where = tokens.Accept("where") ? Expression() : null;
        if (tokens.Current.Is(")"))
            throw tokens.Current.Span.Error($"expected ':', found ')'{Hints.ForMissingBody(name.Identifier, binders)}");
        tokens.Expect(":");
        var body = Expression();
        return new Expr.Aggregate(name.Span.To(tokens.Expect(")").Span), name, binders, where, body);
    }

    private Expr.If If(Span start)
    {
        var condition = Expression();
        tokens.Expect("then");
        var then = Expression();
        tokens.Expect("else");
        var otherwise = Expression();
        return new(tokens.Since(start), condition, then, otherwise);
    }

    private Expr.Let Let(Span start)
    {
        var (pattern, value) = Binding();
        Expr body;
        if (tokens.Accept(","))
            body = Nested(() => Let(tokens.Current.Span));
        else
        {
            tokens.Expect(":");
            body = Expression();
        }
        return new(tokens.Since(start), pattern, value, body);
    }

    private Expr.Lambda Lambda()
    {
        var start = tokens.Current.Span;
        var bracketed = tokens.Accept("(");
        var parameters = bracketed ? tokens.Separated(() => tokens.Name()) : [tokens.Name()];
        if (bracketed)
            tokens.Expect(")");
        tokens.Expect("->");
        var body = Expression();
        return new(tokens.Since(start), parameters, body);
    }

    private List<Expr> Items(string closing)
    {
        var items = tokens.Current.Is(closing) ? [] : tokens.Separated(Expression);
        return tokens.Accept(closing) ? items : throw tokens.Unexpected($"',' or '{closing}'", []);
    }

    private bool PatternIsFollowedBy(string text)
    {
        for (int ahead = 0, open = 0; ahead < Limits.Nesting; ahead++)
        {
            var token = tokens.Peek(ahead);
            if (token.Kind != TokenKind.Name && !token.Is("(") && !(open > 0 && token.Text is "," or ")"))
                return false;
            open +=
                token.Is("(") ? 1
                : token.Is(")") ? -1
                : 0;
            if (open <= 0)
                return open == 0 && tokens.Peek(ahead + 1).Is(text);
        }
        return false;
    }

    private Expr Chain(Func<Expr> operand, params ReadOnlySpan<Operator> operators)
    {
        var start = tokens.Current.Span;
        var left = operand();
        while (Accept(operators) is { } op)
            left = Binary(start, left, op, operand);
        return left;
    }

    private Expr.Unary? Prefix(Operator op, Func<Expr> parse)
    {
        var start = tokens.Current.Span;
        if (!tokens.Accept(op.Symbol()))
            return null;
        var operand = Nested(parse);
        return new(tokens.Since(start), op, operand);
    }

    private Expr.Binary Binary(Span start, Expr left, Operator op, Func<Expr> parse)
    {
        var symbol = tokens.Previous.Span;
        var right = parse();
        return new(tokens.Since(start), op, symbol, left, right);
    }

    private Operator? Accept(params ReadOnlySpan<Operator> operators)
    {
        foreach (var op in operators)
            if (tokens.Accept(op.Symbol()))
                return op;
        return null;
    }
}
