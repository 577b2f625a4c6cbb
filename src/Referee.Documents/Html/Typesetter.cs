using Referee.Language.Syntax;

namespace Referee.Documents.Html;

/// <summary>
/// Sets the syntax tree as mathematics. Brackets follow the tree, and are added where a reader of a paper would group
/// otherwise than the parser: <c>a + b mod n</c> is set as a + (b mod n).
/// </summary>
internal sealed partial class Typesetter
{
    // Characters of source in the limits of a sum, beyond which they are set on the line, where they can wrap.
    private const int LongestLimits = 24;

    // Characters of source in an expression that is kept on one line, even on a phone.
    private const int LongestUnbroken = 22;

    private readonly MathLine _line = new();
    private readonly IReadOnlySet<string> _defined;

    private Typesetter(IReadOnlySet<string> defined) => _defined = defined;

    private enum Binding
    {
        Open,
        Or,
        And,
        Not,
        Comparison,
        Range,
        Mod,
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <param name="clause">The clause, which is set without its keyword.</param>
    /// <param name="defined">The author's own functions, which keep their names even if a word has a symbol.</param>
    public static Markup Of(ClauseSyntax clause, IReadOnlySet<string> defined)
    {
        Typesetter setter = new(defined);
        setter.Write(clause);
        return setter._line.Finish();
    }

    public static Markup Of(DefinitionSyntax definition, IReadOnlySet<string> defined)
    {
        Typesetter setter = new(defined);
        setter._line.Name(definition.Name.Identifier);
        if (definition.Parameters.Count > 0)
            setter.Items("(", definition.Parameters, ")");
        setter._line.Infix("=");
        setter.Write(definition.Body, definition.Body is Expr.Binary ? Binding.Range : Binding.Open);
        return setter._line.Finish();
    }

    private static Binding BindingOf(Expr expr) =>
        expr switch
        {
            Expr.If or Expr.Let or Expr.Lambda => Binding.Open,
            Expr.Aggregate { Kind.Identifier: "all" or "any" } => Binding.Open,
            Expr.Aggregate sum when HasLimits(sum) => Binding.Mod,
            Expr.Range => Binding.Range,
            Expr.Unary unary => unary.Operator == Operator.Not ? Binding.Not : Binding.Sum,
            Expr.Binary binary => Style(binary.Operator).Own,
            _ => Binding.Atom,
        };

    // The sign of an operator, how tightly it binds, and how tightly each side must bind to need no brackets.
    private static (string Sign, Binding Own, Binding Left, Binding Right) Style(Operator op) =>
        op switch
        {
            Operator.Implies => ("⇒", Binding.Open, Binding.Or, Binding.Or),
            Operator.Iff => ("⇔", Binding.Open, Binding.Or, Binding.Or),
            Operator.Or => ("or", Binding.Or, Binding.Not, Binding.Not),
            Operator.And => ("and", Binding.And, Binding.And, Binding.And),
            Operator.Add => ("+", Binding.Sum, Binding.Sum, Binding.Product),
            Operator.Subtract => ("−", Binding.Sum, Binding.Sum, Binding.Product),
            Operator.Multiply => ("⋅", Binding.Product, Binding.Product, Binding.Product),
            Operator.Mod => ("mod", Binding.Mod, Binding.Product, Binding.Power),
            Operator.Divide => ("", Binding.Power, Binding.Open, Binding.Open),
            Operator.Power => ("", Binding.Power, Binding.Atom, Binding.Open),
            _ => ($"{"=≠<≤>≥"[op - Operator.Equal]}", Binding.Comparison, Binding.Range, Binding.Range),
        };

    private static bool HasLimits(Expr.Aggregate sum) =>
        sum is { Kind.Identifier: "sum" or "product", Where: null, Binders: [var only] }
        && only.Domain.Span.End - only.Pattern.Span.Start <= LongestLimits;

    private void Write(ClauseSyntax clause)
    {
        switch (clause)
        {
            case ClauseSyntax.ForAll all:
                Write(all.Binder);
                break;
            case ClauseSyntax.Let let:
                Equate(let.Pattern, let.Value);
                break;
            case ClauseSyntax.Where where:
                Write(where.Condition);
                break;
            case ClauseSyntax.Assert assert:
                Write(assert.Condition);
                break;
        }
    }

    private void Write(Expr expr, Binding least = Binding.Open)
    {
        if (BindingOf(expr) < least)
            Items("(", [expr], ")");
        else if (expr.Span.End - expr.Span.Start <= LongestUnbroken)
            _line.Unbroken(() => WriteBare(expr));
        else
            WriteBare(expr);
    }

    private void WriteBare(Expr expr)
    {
        switch (expr)
        {
            case Expr.Number:
                _line.Number(expr.Span.Text);
                break;
            case Expr.Truth or Expr.Text:
                _line.Text(expr.Span.Text);
                break;
            case Expr.Name name:
                _line.Name(name.Identifier);
                break;
            case Expr.Unary { Operator: Operator.Not } not:
                _line.Word("not", opens: true);
                Write(not.Operand, Binding.Atom);
                break;
            case Expr.Unary negation:
                _line.Sign("−");
                Write(negation.Operand, Binding.Product);
                break;
            case Expr.Binary binary:
                WriteBinary(binary);
                break;
            case Expr.If choice:
                _line.Word("if", opens: true);
                Write(choice.Condition, Binding.Or);
                _line.Word("then");
                Write(choice.Then, Binding.Or);
                _line.Word("else");
                Write(choice.Else);
                break;
            case Expr.List list:
                Items("[", list.Items, "]");
                break;
            case Expr.Tuple tuple:
                Items("(", tuple.Items, ")");
                break;
            case Expr.Range range:
                WriteRange(range);
                break;
            case Expr.Index index:
                Write(index.Target, Binding.Atom);
                Items("[", [index.Position], "]");
                break;
            case Expr.Call call:
                WriteCall(call);
                break;
            case Expr.Lambda lambda:
                Write(lambda.Parameters is [var only] ? only : new Expr.Tuple(lambda.Span, lambda.Parameters));
                _line.Infix("↦");
                Write(lambda.Body);
                break;
            case Expr.Let let:
                _line.Word("let", opens: true);
                Equate(let.Pattern, let.Value);
                _line.Word(":");
                Write(let.Body);
                break;
            case Expr.Aggregate aggregate:
                WriteAggregate(aggregate);
                break;
        }
    }

    private void WriteBinary(Expr.Binary binary)
    {
        var (sign, _, left, right) = Style(binary.Operator);
        if (sign == "")
        {
            var element = binary.Operator == Operator.Divide ? "mfrac" : "msup";
            _line.Layout(element, () => Write(binary.Left, left), () => Write(binary.Right, right));
            return;
        }
        Write(
            binary.Left,
            binary is { Operator: Operator.Or, Left: Expr.Binary { Operator: Operator.Or } } ? Binding.Or : left
        );
        if (ChainLink(binary) is { } link)
            (binary, (sign, _, _, right)) = (link, Style(link.Operator));
        if (char.IsLetter(sign[0]))
            _line.Word(sign);
        else if (!IsCoefficient(binary))
            _line.Infix(sign);
        Write(binary.Right, right);
    }

    // The parser reads a < b <= c as a conjunction whose operator is that of its last comparison.
    private static Expr.Binary? ChainLink(Expr.Binary binary) =>
        binary.Right is Expr.Binary link && link.OperatorSpan == binary.OperatorSpan ? link : null;

    private static bool IsCoefficient(Expr.Binary binary) =>
        binary
            is {
                Operator: Operator.Multiply,
                Left: Expr.Number,
                Right: Expr.Name { Identifier.Length: 1 }
                    or Expr.Binary { Operator: Operator.Power, Left: Expr.Name { Identifier.Length: 1 } },
            };

    private void WriteRange(Expr.Range range)
    {
        _line.Sign("[");
        Write(range.From, Binding.Sum);
        _line.Infix(",", mayBreak: false);
        _line.Sign("…");
        if (range.To is { } last)
        {
            _line.Infix(",", mayBreak: false);
            Write(last, Binding.Sum);
        }
        _line.Sign("]");
    }

    private void Write(Binder binder)
    {
        Write(binder.Pattern);
        _line.Infix("∈", mayBreak: false);
        Write(binder.Domain, Binding.Range);
    }

    private void Write(Pattern pattern)
    {
        if (pattern.Name is { } name)
            _line.Name(name);
        else
            _line.Between("(", () => _line.Separated(pattern.Parts, Write), ")");
    }

    private void Equate(Pattern pattern, Expr value)
    {
        Write(pattern);
        _line.Infix("=");
        Write(value, Binding.Range);
    }

    private void Items(string open, IEnumerable<Expr> items, string close) =>
        _line.Between(open, () => _line.Separated(items, item => Write(item)), close);
}
