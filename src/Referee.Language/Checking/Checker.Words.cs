using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language.Checking;

// The use of a word: which of its rows is meant, and what the row's type variables stand for.
internal sealed partial class Checker
{
    // The other arguments choose the row. A function written in place is checked after them, and is null until then.
    private Term.Apply CheckWord(Expr.Call call, List<Word> rows, Scope scope)
    {
        var arguments = call.Arguments.Select(a => a is Expr.Lambda ? null : Check(a, scope)).ToArray();
        var candidates = rows.FindAll(row => row.Signature.Takes(arguments.Length));
        if (candidates.Count == 0)
            throw call.Span.Error($"wrong number of arguments ({arguments.Length}); {Usage(rows)}");
        var fitting = candidates.FindAll(row => FirstMisfit(row, arguments, []) < 0);
        var word = fitting.Count > 0 ? fitting[0] : candidates.MaxBy(row => FirstMisfit(row, arguments, []))!;
        if (word.Signature.UndeterminedVariable is { } variable)
            throw call.Span.Error($"no argument tells the type {variable} of the result; {Usage([word])}");
        Dictionary<string, ClaimType> variables = [];
        do
        {
            if (FirstMisfit(word, arguments, variables) is >= 0 and var misfit)
                throw arguments[misfit]!.Span.Error(
                    $"argument {misfit + 1} is {Typing.Described(arguments[misfit]!.Type)}, but {Usage(rows)}"
                );
        } while (CheckNextFunction(call, word.Signature, arguments, variables, scope));
        var result = Signature.Substitute(word.Signature.Result, variables);
        // An argument without a value fits every row. The word then has no value either, so no row's result is imposed.
        var hasNoValue = arguments.Any(argument => argument!.Type.IsNothing);
        if (hasNoValue && fitting.Skip(1).Any(row => ClaimType.Join(row.Signature.Result, result) is null))
            result = ClaimType.Nothing;
        return new(call.Span, result, word, [.. arguments.Select((argument, i) => Passed(argument!, i))]);

        Term Passed(Term argument, int position)
        {
            var type = Signature.Received(word.Signature.Parameter(position), argument.Type, variables);
            return call.Arguments[position] is Expr.Lambda && argument is Term.Lambda function
                ? Function(function.Span, function.Parameters, Widening.To(type.Parts[^1], function.Body))
                : Widening.To(type, argument);
        }
    }

    /// <summary>
    /// Checks the first function that is not yet checked with the types that it will receive. Its result can widen
    /// them, as when a <c>fold</c> starts from an empty list, and then its turn comes again.
    /// </summary>
    /// <returns>Whether there was one.</returns>
    private bool CheckNextFunction(
        Expr.Call call,
        Signature signature,
        Term?[] arguments,
        Dictionary<string, ClaimType> variables,
        Scope scope
    )
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            if (call.Arguments[i] is not Expr.Lambda lambda)
                continue;
            var wanted = Signature.Substitute(signature.Parameter(i), variables);
            List<ClaimType> declared = wanted.IsFunction ? [.. wanted.Parts.SkipLast(1)] : [];
            var isCurrent =
                arguments[i] is Term.Lambda function
                && function.Parameters.Index().All(p => p.Item.Type.IsSameAs(ParameterType(declared, p.Index)));
            if (isCurrent)
                continue;
            arguments[i] = CheckLambda(lambda, scope, declared);
            return true;
        }
        return false;
    }

    private static int FirstMisfit(Word word, Term?[] arguments, Dictionary<string, ClaimType> variables)
    {
        for (var i = 0; i < arguments.Length; i++)
            if (arguments[i] is { } argument && !Signature.Fits(word.Signature.Parameter(i), argument.Type, variables))
                return i;
        return -1;
    }

    private static string Usage(List<Word> rows) =>
        $"the word is {string.Join(" or ", rows.Select(row => row.Declaration))}";
}
