using Referee.Foundation;
using Referee.Kernel;
using static Referee.Kernel.Terms;

namespace Referee.Checks.Differential.Typed;

/// <summary>Draws well-typed steps for a sequent. Their conditions resemble those that it has, so that it nearly closes.</summary>
/// <param name="valueOf">The value near which a number is to be bounded.</param>
internal sealed class StepGenerator(SeededRandom random, TermGenerator terms, Func<Term, Term> valueOf)
{
    private static readonly Word[] Comparisons = [Word.Equal, Word.Less, Word.AtMost, Word.Greater, Word.AtLeast];
    private static readonly string[] RuleNames = [.. Rules.Names];

    /// <summary>Steps that would close the sequent if the kernel were only a little less careful.</summary>
    public static IEnumerable<Step> Closers(Sequent sequent, int from = 0)
    {
        bool IsComparison(int i) => Comparisons.Contains(sequent.Conditions[i].Core.Head);
        for (var i = from; i < sequent.Conditions.Count; i++)
        {
            var condition = sequent.Conditions[i];
            if (!condition.Core.HasVariables)
                yield return new Step.Evaluate(i);
            for (var j = 0; j < i; j++)
                if (condition.Holds != sequent.Conditions[j].Holds || condition == sequent.Conditions[j])
                    yield return new Step.Clash(i, j);
            if (!IsComparison(i))
                continue;
            yield return new Step.Combine([new(1, [i])]);
            yield return new Step.Combine([new(-1, [i])]);
            yield return new Step.Combine([new(0, [i])]);
            foreach (var j in Enumerable.Range(0, i).Where(IsComparison))
            {
                yield return new Step.Combine([new(1, [i]), new(1, [j])]);
                yield return new Step.Combine([new(1, [i]), new(-1, [j])]);
                yield return new Step.Combine([new(1, [i, j])]);
            }
        }
    }

    public Step Next(Sequent sequent, Term[] scope)
    {
        var known = sequent.Conditions;
        int Position(Func<Condition, bool> suits) =>
            known.Index().Where(each => suits(each.Item)).Select(each => each.Index).ToList() is [_, ..] suitable
                ? random.OneOf(suitable[^Math.Min(3, suitable.Count)..])
                : random.Below(known.Count + 1);
        static bool IsQuantified(Condition condition) => condition.Core.Head is Word.ForAll or Word.Exists;
        switch (random.Below(20))
        {
            case < 4:
                return new Step.Open(Position(condition => condition.Alternatives() is not null));
            case 4:
                return new Step.Open(Position(IsQuantified));
            case 5 when known.Any(IsQuantified):
                var position = Position(IsQuantified);
                return new Step.Use(position, terms.Of(known[position].Core[0].Sort.Parts[0], 1, scope));
            case 6:
                return Rule(random.OneOf(RuleNames), scope);
            case 7:
                return Congruence(scope);
            case 8:
                return new Step.Induction(Property(scope), random.Below(5) - 2, IsStrong: random.Below(2) == 0);
            case 9 when scope.OfType<Variable>().Where(x => x.Sort == Sort.Integer).ToList() is [_, ..] variables:
                return new Step.Residues(random.OneOf(variables), random.Below(7));
            case 10 or 11:
                return new Step.Learn([.. Enumerable.Range(0, random.Below(4)).Select(_ => Literal(sequent, scope))]);
            case 12 or 13:
                return new Step.Propagate([
                    Position(condition => condition.Disjuncts() is not null),
                    Position(_ => true),
                ]);
            case 14:
                return new Step.Abbreviate($"a{sequent.Names.Count}", Number(scope));
            default:
                return new Step.Cut(Literal(sequent, scope));
        }
    }

    public Step.Rule Rule(string name, Term[] scope)
    {
        var parameters = random.OneOf(Rules.Versions(name)).Parameter.Parts;
        return new(name, Array.ConvertAll(parameters, sort => terms.Of(sort, random.Below(2), scope)));
    }

    /// <summary>A comparison of a number with a constant at or beside its value.</summary>
    public Term Bound(Term number)
    {
        var scaled = random.Below(3) == 0 ? random.OneOf(2, 3, -2) * number : number;
        var gap = random.OneOf<Fraction>(0, 0, 0, 1, -1, new(1, 2), new(-1, 3));
        return Alike(random.OneOf(Comparisons), scaled, ((Numeral)valueOf(scaled)).Value + gap);
    }

    public Term Number(Term[] scope) => terms.Of(random.OneOf(Sort.Integer, Sort.Rational), random.Below(3), scope);

    private Term Literal(Sequent sequent, Term[] scope)
    {
        var earlier = sequent.Conditions.IsEmpty ? True : random.OneOf(sequent.Conditions).Core;
        var literal = random.Below(10) switch
        {
            0 => earlier,
            1 => terms.Varied(earlier),
            2 or 3 when earlier.Args is [{ Sort.IsNumber: true } number, _] => Bound(number),
            4 => Bound(Number(scope)),
            5 => Apply(random.OneOf(Word.And, Word.Or, Word.Implies, Word.Iff), earlier, Literal(sequent, scope)),
            6 => Apply(random.OneOf(Word.ForAll, Word.Exists), Property(scope)),
            7 => AboutRange(scope),
            _ => terms.Of(Sort.Truth, 1 + random.Below(2), scope),
        };
        return random.Below(3) == 0 ? Not(literal) : literal;
    }

    // The range is short or empty, and lies at or beside an integer.
    private Term AboutRange(Term[] scope)
    {
        var x = terms.Of(Sort.Integer, 0, scope);
        var range = Apply(Word.Range, x + (random.Below(3) - 1), x + (random.Below(3) - 1));
        return random.Below(2) == 0
            ? Apply(Word.Contains, range, x)
            : Apply(random.OneOf(Word.All, Word.Any), range, Property(scope));
    }

    // Many are true up to some integer and false after it, or fail at only one.
    private Function Property(Term[] scope) =>
        Lambda(Sort.Integer, k =>
            random.Below(3) == 0
                ? terms.Of(Sort.Truth, 2, [.. scope, k])
                : Apply(random.OneOf([Word.NotEqual, .. Comparisons]), k, random.Below(7) - 3)
        );

    private Step.Congruence Congruence(Term[] scope)
    {
        var sort = random.OneOf(Sort.Integer, Sort.Rational, Sort.Eisenstein, Sort.Pair);
        var function = terms.Of(Sort.FunctionOf(sort, random.OneOf(Sort.Integer, Sort.Truth)), 2, scope);
        var left = terms.Of(sort, 1, scope);
        return new(function, left, random.Below(2) == 0 ? valueOf(left) : terms.Varied(left));
    }
}
