using System.Collections.Concurrent;

namespace Referee.Kernel;

/// <summary>
/// Gives the value of a term, as a term: a numeral, a truth value, a member of the ring by its coordinates, a list or
/// a tuple of values, a graph by its name, or a closed function. A call outside its word's domain in
/// <see cref="Signatures"/> is rejected, and a word with a definition there is evaluated by it.
/// </summary>
/// <param name="otherWords">Is asked for each call that the kernel cannot compute. Null rejects the evaluation.</param>
internal sealed class Evaluator(Func<Term, Term?>? otherWords = null)
{
    private static readonly ConcurrentDictionary<(Word, Sort), (Function Domain, Function? Definition)> Meanings = [];

    private readonly GraphWords _graphs = new();
    private readonly Dictionary<Term, Term> _variables = [];
    private Term? _lastCondition;
    private bool _lastTruth;
    private int _tableDepth;

    /// <summary>The comparison or truth-valued word that was evaluated last, with the values of its operands.</summary>
    public string LastCondition => _lastCondition is null ? "none" : $"{_lastCondition} is {(Term)_lastTruth}";

    public void Bind(Term variables, Term value)
    {
        var pattern = Pattern.Of(variables);
        foreach (var (variable, part) in pattern.Split(variables).Zip(pattern.Split(value)))
            _variables[variable] = part;
    }

    public bool Holds(Term condition) => Holds(condition, null);

    public Term Evaluate(Term term) => Evaluate(term, null);

    private bool Holds(Term condition, Frame? frame) => Evaluate(condition, frame).Head == Word.True;

    private Term Evaluate(Term term, Frame? frame)
    {
        Meter.Tick();
        return term switch
        {
            Numeral or (Word.True or Word.False, _) => term,
            Variable => _variables.GetValueOrDefault(term) ?? throw new RejectedException($"{term} has no known value"),
            Bound bound => frame!.Outward(bound.Depth)[bound.Position],
            Function => Closed(term, frame),
            (Word.Not, [var a]) => !Holds(a, frame),
            (Word.And, [var a, var b]) => Holds(a, frame) && Holds(b, frame),
            (Word.Or, [var a, var b]) => Holds(a, frame) || Holds(b, frame),
            (Word.Implies, [var a, var b]) => !Holds(a, frame) || Holds(b, frame),
            (Word.If, [var c, var a, var b]) => Evaluate(Holds(c, frame) ? a : b, frame),
            (Word.Call, [var function, var argument]) => Callable(function, frame)(Evaluate(argument, frame)),
            (Word.Part, [var tuple, Numeral i]) => Evaluate(tuple, frame)[(int)i.Value.Top],
            (Word.List or Word.Tuple, _) => WithValues(term, frame),
            (Word.All or Word.Any or Word.Map or Word.Filter or Word.Sum or Word.Product or Word.Fold, _) => Loop(
                term,
                frame
            ),
            _ => Applied(WithValues(term, frame)),
        };
    }

    private Term WithValues(Term call, Frame? frame) =>
        call.With(Array.ConvertAll(call.Args, arg => Evaluate(arg, frame)));

    private Term Closed(Term function, Frame? frame) =>
        function.Rewrite(
            (part, depth) =>
                part switch
                {
                    Variable => Evaluate(part),
                    Bound bound when bound.Depth >= depth => frame!.Outward(bound.Depth - depth)[bound.Position],
                    _ => null,
                }
        );

    private Func<Term, Term> Callable(Term term, Frame? frame)
    {
        var (function, outer) = term is Function written ? (written, frame) : ((Function)Evaluate(term, frame), null);
        return argument => Evaluate(function[0], new([.. function.Pattern.Split(argument)], outer));
    }

    private Term Loop(Term loop, Frame? frame)
    {
        var (items, f) = (Items(loop[0], frame), Callable(loop.Args[^1], frame));
        return loop.Head switch
        {
            Word.All => items.All(item => f(item).Head == Word.True),
            Word.Any => items.Any(item => f(item).Head == Word.True),
            Word.Map => Application.List(loop.Sort.Parts[0], [.. items.Select(f)]),
            Word.Filter => Application.List(loop.Sort.Parts[0], [.. items.Where(item => f(item).Head == Word.True)]),
            Word.Sum => items.Aggregate(Unfolding.Constant(0, loop.Sort), (sum, item) => Applied(sum + f(item))),
            Word.Product => items.Aggregate(Unfolding.Constant(1, loop.Sort), (all, item) => Applied(all * f(item))),
            _ => items.Aggregate(Evaluate(loop[1], frame), (value, item) => f(Tuple(value, item))),
        };
    }

    // A loop may end long before its range does, so a range is not listed first.
    private IEnumerable<Term> Items(Term list, Frame? frame) =>
        list.Head == Word.Range ? ListWords.Range(WithValues(list, frame)) : Evaluate(list, frame).Args;

    private Term Applied(Term call)
    {
        var value = Computed(call) ?? Asked(call);
        if (value.Sort == Sort.Truth && _tableDepth == 0)
            (_lastCondition, _lastTruth) = (call, value.Head == Word.True);
        return value;
    }

    // If a domain or a definition is beyond reach, the question is about the call that needed it.
    private Term Asked(Term call)
    {
        if (_tableDepth > 0)
            throw new BeyondReachException();
        var value = otherWords?.Invoke(call) ?? throw new RejectedException($"it cannot compute {call}");
        return value.Sort == call.Sort ? value : throw new RejectedException($"{value} cannot be the value of {call}");
    }

    private Term? Computed(Term call)
    {
        if (
            Signatures.Find(call.Head) is not { HasOpaqueDomain: false } row
            || Array.Exists(row.Parameters, TakesFunction)
        )
            return null;
        if (row is { Domain: null, Definition: null })
            return Primitive(call);
        var (arguments, frame) = (Tuple(call.Args).Sort, new Frame(call.Args, null));
        var (domain, definition) = Meanings.GetOrAdd((call.Head, arguments), _ =>
            Meter.Aside(() => Meaning(row, arguments))
        );
        _tableDepth++;
        try
        {
            if (!Holds(domain[0], frame))
                throw new RejectedException($"{call} has no value");
            return definition is null ? Primitive(call) : Evaluate(definition[0], frame);
        }
        catch (BeyondReachException)
        {
            return null;
        }
        finally
        {
            _tableDepth--;
        }
    }

    // The domain of such a word depends on the text of the function, and none of them is computed.
    private static bool TakesFunction(Shape parameter) =>
        parameter.Kind == SortKind.Function || Array.Exists(parameter.Parts, TakesFunction);

    private static (Function, Function?) Meaning(Signature row, Sort arguments)
    {
        var variables = Tuple([.. arguments.Parts.Select(sort => new Variable("x", sort))]);
        var call = Apply(row.Word, variables.Args);
        var definition = row.Definition is null ? null : Function.Of(variables, row.Definition(call));
        return (Function.Of(variables, Definedness.OfCall(call)), definition);
    }

    private Term? Primitive(Term call) =>
        ArithmeticWords.Apply(call) ?? ListWords.Apply(call) ?? NumberTheoryWords.Apply(call) ?? _graphs.Apply(call);

    /// <summary>The values of the parameters of a function, and of those around it.</summary>
    private sealed record Frame(Term[] Values, Frame? Outer)
    {
        public Term[] Outward(int depth)
        {
            Meter.Tick(depth / 8);
            var frame = this;
            for (; depth > 0; depth--)
                frame = frame.Outer!;
            return frame.Values;
        }
    }

    private sealed class BeyondReachException : Exception;
}
