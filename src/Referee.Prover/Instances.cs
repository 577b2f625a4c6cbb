using System.Runtime.CompilerServices;

namespace Referee.Prover;

/// <summary>
/// Instantiates universal conditions, premises above all: where a word applied to their variables matches an atom of the
/// branch, and otherwise at the variables of the same names.
/// </summary>
internal static class Instances
{
    private const int MostConditions = 1_500;

    private static readonly ConditionalWeakTable<Function, Scheme> Schemes = [];

    public static bool Advance(Branch branch, Search guards)
    {
        if (branch.Conditions.Count > MostConditions)
            return false;
        foreach (var universal in branch.Others.Where(other => other.IsUniversal).Reverse())
        foreach (
            var value in universal.Core[0] is Function body ? Values(branch, Schemes.GetValue(body, Scheme.Of)) : []
        )
            if (branch.Begin($"use {universal.Position} {value}"))
            {
                branch.Take(new Step.Use(universal.Position, value));
                return true;
            }
        // A guard that arithmetic alone does not settle gets one try with every tactic.
        return guards != Search.Quick
            && branch
                .Choices.Reverse()
                .Any(choice =>
                    choice.Core.Head == Word.Implies
                    && choice.Core[0].Parts().Any(IsNonlinear)
                    && branch.Begin($"guard {choice.Position}")
                    && branch.Narrow(new Step.Open(choice.Position), guards.Close, tryFirst: false)
                );
    }

    public static bool IsNonlinear(Term term) =>
        term is (Word.Gcd or Word.Mod, _) or (Word.Multiply, [{ HasVariables: true }, { HasVariables: true }]);

    private static List<Term> Values(Branch branch, Scheme scheme)
    {
        List<Term> matches =
        [
            .. from atom in branch.Atoms.Reverse()
            from trigger in scheme.Triggers
            where trigger.Head == atom.Head
            let values = new Dictionary<Term, Term>()
            where scheme.Match(trigger, atom, values, branch.Forms) && values.Count == scheme.Names.Count
            select scheme.Filled(values),
        ];
        return matches.Count > 0 ? matches : [.. Guesses(branch, scheme)];
    }

    // The variables with the pattern's names; failing those, any that have its sorts, if nothing else will come.
    private static IEnumerable<Term> Guesses(Branch branch, Scheme scheme)
    {
        var variables = branch.Variables.ToList();
        Term? Namesake(Variable name) =>
            variables
                .FindLast(each => each.Variable.Sort == name.Sort && each.Variable.Name.Split('@')[0] == name.Name)
                .Variable;
        if (scheme.Names.TrueForAll(name => Namesake(name) is not null))
            return [scheme.Filled(scheme.Names.ToDictionary(name => (Term)name, name => Namesake(name)!))];
        if (scheme.Triggers.Length > 0)
            return [];
        return from witness in variables.GroupBy(each => each.Age, each => each.Variable)
            from values in scheme.Names.Count == 1
                ? witness.Select(one => new[] { one })
                :
                [
                    [.. witness],
                ]
            where values.Select(value => value.Sort).SequenceEqual(scheme.Names.Select(name => name.Sort))
            select scheme.Filled(scheme.Names.Zip(values, (name, value) => ((Term)name, (Term)value)).ToDictionary());
    }

    /// <summary>The body of a universal condition at new variables, and the calls in it that mention them all.</summary>
    private sealed class Scheme(Term pattern)
    {
        // Those of inner binders, which match anything.
        private readonly HashSet<Term> _inner = [];

        public List<Variable> Names { get; } = [.. pattern.Parts().OfType<Variable>().Reverse()];
        public Term[] Triggers { get; private set; } = [];

        public static Scheme Of(Function body)
        {
            var pattern = body.Pattern.Fresh(body.Parameter);
            var scheme = new Scheme(pattern);
            scheme.Triggers =
            [
                .. scheme
                    .Calls(body.At(pattern))
                    .Where(call => scheme.Names.TrueForAll(name => Takes(call, name)))
                    .Distinct(),
            ];
            return scheme;
        }

        public Term Filled(Dictionary<Term, Term> values) =>
            pattern.Rewrite((part, _) => values.GetValueOrDefault(part));

        public bool Match(Term trigger, Term ground, Dictionary<Term, Term> values, NormalForms forms)
        {
            trigger = Unfolding.Reduce(trigger);
            if (trigger is Variable name && Names.Contains(name))
                return name.Sort == ground.Sort && (values.TryAdd(name, ground) || values[name].Equals(ground));
            if (
                !trigger
                    .Parts()
                    .OfType<Variable>()
                    .Any(variable => Names.Contains(variable) || _inner.Contains(variable))
            )
                return forms.Agree(trigger, ground);
            if (!IsMatched(trigger))
                return true;
            return trigger.Head == ground.Head
                && trigger.Args.Length == ground.Args.Length
                && trigger.Args.Zip(ground.Args).All(pair => Match(pair.First, pair.Second, values, forms));
        }

        private IEnumerable<Term> Calls(Term term)
        {
            term = Unfolding.Reduce(term);
            if (term.Sort == Sort.Truth && Condition.Restated(term) is { } restated)
                return Calls(restated);
            if (term is Function function)
            {
                var parameters = function.Pattern.Fresh(function.Parameter);
                _inner.UnionWith(parameters.Parts());
                return Calls(function.At(parameters));
            }
            var inside = term.Head == Word.SideCondition ? [] : term.Args.SelectMany(Calls);
            return IsMatched(term) && term.Head != Word.List ? inside.Prepend(term) : inside;
        }

        private static bool Takes(Term term, Variable name) =>
            Unfolding.Reduce(term) is var reduced
            && (reduced == name || IsMatched(reduced) && reduced.Args.Any(arg => Takes(arg, name)));

        // Arithmetic has many spellings, so only lists and other words are matched part by part.
        private static bool IsMatched(Term term) =>
            term.Head
                is not (
                        Word.Not
                        or Word.And
                        or Word.Or
                        or Word.Implies
                        or Word.Iff
                        or Word.If
                        or Word.ForAll
                        or Word.Exists
                    )
                    and not (
                        Word.Negate
                        or Word.Mod
                        or Word.Floor
                        or Word.Gcd
                        or Word.ToRational
                        or Word.Sum
                        or Word.Reached
                    )
            && (term.Head == Word.List || Signatures.Find(term.Head) is { } row && char.IsLetter(row.Name[0]));
    }
}
