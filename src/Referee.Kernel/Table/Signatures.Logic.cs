namespace Referee.Kernel;

// The connectives, the quantifiers, and the words on tuples and lists.
internal static partial class Signatures
{
    private static Signature[] Logic =>
        [
            Row(Word.True, "true", [], Truth),
            Row(Word.False, "false", [], Truth),
            Row(Word.Not, "not", [Truth], Truth),
            Row(Word.And, "and", [Truth, Truth], Truth),
            Row(Word.Or, "or", [Truth, Truth], Truth),
            Row(Word.Implies, "implies", [Truth, Truth], Truth),
            Row(Word.Iff, "iff", [Truth, Truth], Truth),
            Row(Word.If, "if", [Truth, T, T], T),
            Row(Word.Equal, "==", [Data, Data], Truth),
            Row(Word.NotEqual, "!=", [Data, Data], Truth).Means((a, b) => Not(Equal(a, b))),
            Row(Word.Call, "call", [FunctionOf(T, U), T], U),
            Row(Word.ForAll, "for_all", [FunctionOf(T, Truth)], Truth).Auxiliary(),
            Row(Word.Exists, "exists", [FunctionOf(T, Truth)], Truth).Auxiliary(),
            // The condition itself. It only tells a prover what is there to show that something has a value.
            Row(Word.SideCondition, "side_condition", [Truth], Truth).Auxiliary(),
            Row(Word.Undefined, "undefined", [], Integer).Nowhere(),
            Row(Word.Item, "[.]", [ListOf(T), Integer], T).Where((xs, i) => And(AtMost(0, i), Less(i, Length(xs)))),
            Row(Word.Length, "length", [ListOf(T)], Integer),
            Row(Word.Range, "..", [Integer, Integer], ListOf(Integer)),
            Row(Word.Indices, "indices", [ListOf(T)], ListOf(Integer))
                .Means(xs => Apply(Word.Range, 0, Length(xs) - 1))
                .Auxiliary(),
            Row(Word.Contains, "contains", [ListOf(Data), Data], Truth),
            Row(Word.Concat, "concat", [ListOf(T), ListOf(T)], ListOf(T)),
            Row(Word.Flatten, "flatten", [ListOf(ListOf(T))], ListOf(T)),
            Row(Word.Set, "set", [ListOf(Data)], ListOf(Data)),
            Row(Word.Sort, "sort", [ListOf(Data)], ListOf(Data)),
            Row(Word.Grouped, "grouped", [ListOf(TupleOf(Data, T))], ListOf(TupleOf(Data, ListOf(T)))),
            Row(Word.FirstOfEach, "first_of_each", [ListOf(TupleOf(Data, T))], ListOf(T)),
            Row(Word.Map, "list", [ListOf(T), FunctionOf(T, U)], ListOf(U)).Where(Definedness.OnEveryItem),
            Row(Word.Filter, "filter", [ListOf(T), FunctionOf(T, Truth)], ListOf(T)).Where(Definedness.OnEveryItem),
            Row(Word.Sum, "sum", [ListOf(T), FunctionOf(T, Ring)], Ring).Where(Definedness.OnEveryItem),
            Row(Word.Product, "product", [ListOf(T), FunctionOf(T, Ring)], Ring).Where(Definedness.OnEveryItem),
            Row(Word.Fold, "fold", [ListOf(T), U, FunctionOf(TupleOf(U, T), U)], U).Where(Definedness.OfFold),
            Row(Word.All, "all", [ListOf(T), FunctionOf(T, Truth)], Truth)
                .Where((xs, p) => Definedness.Until(xs, p, x => Not(Call(p, x)))),
            Row(Word.Any, "any", [ListOf(T), FunctionOf(T, Truth)], Truth)
                .Where((xs, p) => Definedness.Until(xs, p, x => Call(p, x))),
            // The value is an item of the list, and no earlier item meets the condition.
            Row(Word.Reached, "reached", [ListOf(T), FunctionOf(T, Truth), T], Truth).Auxiliary(),
        ];

    private static Term Length(Term list) => Apply(Word.Length, list);
}
