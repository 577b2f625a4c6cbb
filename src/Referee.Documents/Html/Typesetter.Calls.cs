using Referee.Language.Syntax;

namespace Referee.Documents.Html;

// Calls and aggregates, in the notation of a paper where it has one.
internal sealed partial class Typesetter
{
    private void WriteCall(Expr.Call call)
    {
        var name = call.Function.Identifier;
        var word = call.Arguments.Count == 1 && !_defined.Contains(name) ? name : null;
        var brackets = word switch
        {
            "floor" => "⌊⌋",
            "ceil" => "⌈⌉",
            "abs" => "||",
            _ => null,
        };
        if (word == "sqrt")
            _line.Layout("msqrt", () => Write(call.Arguments[0]));
        else if (brackets is not null)
            Items(brackets[..1], call.Arguments, brackets[1..]);
        else
        {
            _line.Name(name);
            Items("(", call.Arguments, ")");
        }
    }

    private void WriteAggregate(Expr.Aggregate aggregate)
    {
        var kind = aggregate.Kind.Identifier;
        if (kind is "all" or "any")
        {
            _line.Sign(kind == "all" ? "∀" : "∃");
            Cases();
            _line.Word(":");
            Write(aggregate.Body);
        }
        else if (kind == "count")
        {
            _line.Name(kind);
            _line.Sign("(");
            Cases();
            _line.Word(":");
            Write(aggregate.Body);
            _line.Sign(")");
        }
        else if (HasLimits(aggregate))
        {
            _line.Layout("msub", () => _line.Sign(kind == "sum" ? "∑" : "∏"), Cases);
            Write(aggregate.Body, Binding.Product);
        }
        else
        {
            if (kind is not ("set" or "list"))
                _line.Name(kind);
            // A list keeps repeats, which matters to a sum.
            _line.Sign(kind == "set" ? "{" : "[");
            Write(aggregate.Body, Binding.Or);
            _line.Word(":");
            Cases();
            _line.Sign(kind == "set" ? "}" : "]");
        }

        void Cases()
        {
            _line.Separated(aggregate.Binders, Write);
            if (aggregate.Where is not { } condition)
                return;
            _line.Word("with");
            Write(condition, Binding.Or);
        }
    }
}
