using Referee.Kernel;
using Referee.Language.Checking;
using static Referee.Kernel.Terms;
using Source = Referee.Language.Checking.Term;
using Term = Referee.Kernel.Term;

namespace Referee.Audit.Certifying;

// Calls of words, and aggregates. The kernel has each in one plain form: two arguments, or one loop and no filter.
internal sealed partial class KernelForm
{
    private Term Applied(Source.Apply call, Sort? parameter)
    {
        var name = call.Word.Name;
        if (call.Word.IsStandard && name == "fold")
            return Fold(Of(call.Arguments[0]), Of(call.Arguments[1]), call.Arguments[2]);
        var callsMaps =
            !call.Word.IsStandard || name is "Graph" or "quotient" or "is_isomorphism" or "is_cover" or "group";
        Term[] arguments = [.. call.Arguments.Select(each => Of(each, callsMaps ? VertexSort(each.Type) : parameter))];
        if (!call.Word.IsStandard)
            return ownWords?.Invoke(name, arguments)
                ?? new Foreign(name, Coercions.SortOf(call.Type, Sort.Rational), arguments);
        var isOnList = arguments is [{ Sort.Kind: SortKind.List }];
        return name switch
        {
            "sum" => Apply(Word.Sum, arguments[0], Lambda(arguments[0].Sort.Parts[0], item => item)),
            "gcd" or "lcm" when arguments.Length == 1 && !isOnList => Coercions.Applied(
                name,
                arguments[0],
                name == "gcd" ? 0 : 1
            ),
            "concat" => arguments.Aggregate((a, b) => Coercions.Applied(name, a, b)),
            "gcd" or "lcm" or "min" or "max" when !isOnList => arguments.Aggregate(
                (a, b) => Coercions.Applied(name, a, b)
            ),
            _ => Coercions.Applied(name, arguments),
        };
    }

    // A function that is handed to a word receives vertices, and so integers.
    private static Sort? VertexSort(ClaimType type) =>
        type.IsFunction ? Coercions.SortOf(type, Sort.Integer).Parts[0]
        : type.IsList ? VertexSort(type.Parts[0])
        : null;

    // The value starts as narrow as it can, and is widened until the function keeps its sort.
    private Term Fold(Term list, Term start, Source function)
    {
        while (true)
        {
            var parameter = Sort.TupleOf(start.Sort, list.Sort.Parts[0]);
            var step = Of(function, parameter);
            var sort = Coercions.Join(start.Sort, step.Sort.Parts[1]);
            if (sort == start.Sort)
                return Apply(Word.Fold, list, start, Coercions.To(Sort.FunctionOf(parameter, sort), step));
            start = Coercions.To(sort, start);
        }
    }

    private Term Aggregate(Source.Aggregate aggregate, int depth, Sort? parameter)
    {
        var list = Of(aggregate.Loops[depth].Source);
        var item = Declare(aggregate.Loops[depth].Target, list.Sort.Parts[0]);
        var isInnermost = depth == aggregate.Loops.Count - 1;
        var filter = isInnermost && aggregate.Where is { } where ? Of(where) : null;
        var body = isInnermost ? Of(aggregate.Body, parameter) : Aggregate(aggregate, depth + 1, parameter);
        Term Over(Word word, Term each) => Apply(word, list, Function.Of(item, each));
        Term OrElse(Term value, int neutral) => filter is null ? value : If(filter, value, neutral);
        switch (aggregate.Kind)
        {
            case AggregateKind.All:
                return Over(Word.All, filter is null ? body : Apply(Word.Implies, filter, body));
            case AggregateKind.Any:
                return Over(Word.Any, filter is null ? body : Apply(Word.And, filter, body));
            case AggregateKind.Count when isInnermost:
                return Over(Word.Sum, OrElse(If(body, 1, 0), 0));
            case AggregateKind.Sum or AggregateKind.Count:
                return Over(Word.Sum, OrElse(body, 0));
            case AggregateKind.Product:
                return Over(Word.Product, OrElse(body, 1));
        }
        list = filter is null ? list : Over(Word.Filter, filter);
        var mapped = body.Equals(item) ? list : Over(Word.Map, body);
        var values = isInnermost ? mapped : Apply(Word.Flatten, mapped);
        return aggregate.Kind switch
        {
            AggregateKind.Min when depth == 0 => Apply(Word.MinOf, values),
            AggregateKind.Max when depth == 0 => Apply(Word.MaxOf, values),
            AggregateKind.Set when depth == 0 => Apply(Word.Set, values),
            _ => values,
        };
    }
}
