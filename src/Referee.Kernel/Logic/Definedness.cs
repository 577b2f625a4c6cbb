namespace Referee.Kernel;

/// <summary>
/// The semantics of undefined values. Every term has a <em>total</em> value, in which a call outside its word's domain
/// gives some member of its sort, except that a/0 is a times 1/0; proofs reason about that alone. <see cref="Of"/> is the condition, itself an
/// ordinary term, that evaluation meets no such call. Evaluation gives a value exactly when that condition is true,
/// and then gives the total value.
/// </summary>
internal static class Definedness
{
    public static Term Of(Term term)
    {
        Meter.Tick();
        return term switch
        {
            (Word.And or Word.Implies, [var a, var b]) => And(Of(a), Implies(a, Of(b))),
            (Word.Or, [var a, var b]) => And(Of(a), Implies(Not(a), Of(b))),
            (Word.If, [var c, var a, var b]) => And(Of(c), Implies(c, Of(a)), Implies(Not(c), Of(b))),
            (Word.Call, [var function, var argument]) => And(Of(function), Of(argument), At(function, argument)),
            Application => And([.. term.Args.Select(Of), OfCall(term)]),
            Foreign foreign => throw new RejectedException($"the kernel does not know the added word '{foreign.Name}'"),
            _ => True,
        };
    }

    /// <summary>That a word has a value at arguments which have one.</summary>
    public static Term OfCall(Term call)
    {
        var row = Signatures.Find(call.Head);
        return And(row?.Domain?.Invoke(call) ?? True, row?.HasOpaqueDomain == true ? Application.HasValue(call) : True);
    }

    /// <summary>That a function has a value at an argument which has one. Only its text can tell.</summary>
    public static Term At(Term function, Term argument)
    {
        if (Unfolding.Reduce(function) is not Function written)
            throw new RejectedException("a proof can call only a function that is written out or named by 'let'");
        // Putting the argument in would repeat its conditions at each use, so only a function is put in.
        if (argument.Sort.Mentions(SortKind.Function) || IsVariables(argument))
            return Of(written.At(argument));
        var condition = LambdaLike(written, parameter => Of(written.At(parameter)));
        return condition[0].Head == Word.True ? True : Apply(Word.Call, condition, argument);
    }

    public static Term OnEveryItem(Term list, Term function) =>
        All(list, LambdaLike(function, item => At(function, item)));

    /// <summary>For a scan that ends at the first item which decides it.</summary>
    public static Term Until(Term list, Term function, Func<Term, Term> decides)
    {
        var atItem = LambdaLike(function, item => At(function, item));
        if (atItem[0].Head == Word.True)
            return True;
        var deciding = LambdaLike(function, decides);
        return All(
            list,
            LambdaLike(function, item => Implies(Apply(Word.Reached, list, deciding, item), atItem.At(item)))
        );
    }

    /// <summary>The same fold, which also carries whether every call so far had a value.</summary>
    public static Term OfFold(Term list, Term start, Term function)
    {
        var atCall = LambdaLike(function, arguments => At(function, arguments));
        if (atCall[0].Head == Word.True)
            return True;
        var first = Tuple(True, start);
        var next = Lambda(Sort.TupleOf(first.Sort, list.Sort.Parts[0]), pair =>
        {
            var (state, item) = (PartOf(pair, 0), PartOf(pair, 1));
            var arguments = Tuple(PartOf(state, 1), item);
            return Tuple(And(PartOf(state, 0), atCall.At(arguments)), Call(function, arguments));
        });
        return PartOf(Apply(Word.Fold, list, first, next), 0);
    }

    private static bool IsVariables(Term term) =>
        term is Variable || term is (Word.Tuple, var parts) && parts.All(IsVariables);
}
