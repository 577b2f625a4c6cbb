using System.Text.Json;
using Referee.Audit.Certifying;
using Referee.Foundation;
using Referee.Kernel;
using static Referee.Kernel.Terms;

namespace Referee.Checks.Differential.Typed;

/// <summary>A term or a step whose sorts do not fit is rejected, and one whose sorts fit is not.</summary>
public static class TypingTests
{
    private static readonly Sort Property = Sort.FunctionOf(Sort.Integer, Sort.Truth);

    private static readonly Sort[] Sorts =
    [
        .. TermGenerator.Sorts.Distinct(),
        Sort.Group,
        Sort.Routing,
        Sort.ListOf(Sort.Rational),
        Sort.ListOf(Sort.Graph),
        Sort.TupleOf(Sort.Integer, Sort.Rational),
        Sort.TupleOf(Sort.Integer, Sort.Integer, Sort.Integer),
        Sort.FunctionOf(Sort.Rational, Sort.Truth),
        Property,
    ];

    public static Test Tests =>
        Group(
            "Differential/Kernel/Typing",
            [
                Case("a call is built and read just when it is an instance of a row", CompareCalls),
                Case("a part or a step takes only terms of its sort", ComparePlaces),
            ]
        );

    private static bool IsAccepted(Func<object> build)
    {
        try
        {
            return build() is not null;
        }
        catch (RejectedException)
        {
            return false;
        }
    }

    // It tries every sort that occurs in the arguments for each placeholder, and so matches nothing as the kernel does.
    private static bool IsInstance(Signature row, Term[] args)
    {
        static IEnumerable<Sort> Within(Sort sort) => sort.Parts.SelectMany(Within).Append(sort);
        var sorts = Array.ConvertAll(args, arg => arg.Sort);
        IEnumerable<Dictionary<Shape, Sort>> choices =
        [
            [],
        ];
        foreach (var placeholder in TermGenerator.Placeholders(row))
            choices =
                from chosen in choices
                from sort in sorts.SelectMany(Within).Where(placeholder.Admits)
                select new Dictionary<Shape, Sort>(chosen) { [placeholder] = sort };
        var written = sorts.Select(sort => $"{sort}");
        return choices.Any(chosen => row.Parameters.Select(shape => $"{shape.Filled(chosen)}").SequenceEqual(written));
    }

    private static void CompareCalls()
    {
        var comparison = new Comparison("damaged calls, by the kernel's constructors and reader and by the rows");
        var (random, illTyped) = (new SeededRandom(1), 0);
        var terms = new TermGenerator(random, TermGenerator.TermRows);
        foreach (var row in TermGenerator.AllRows)
        {
            for (var round = 0; round < Scale.Of(brief: 20, full: 500); round++)
            {
                var args = Damaged(terms.CallOf(row, 1).Args, random);
                var json = CertificateJson.Compact(args.Select(TermJson.Of).Prepend(row.Name));
                var isRead = IsAccepted(() => new TermReader().Term(JsonElement.Parse(json)));
                comparison.Add(() => json, IsInstance(row, args), IsAccepted(() => Apply(row.Word, args)));
                comparison.Add(() => json, Signatures.Named[row.Name].Any(other => IsInstance(other, args)), isRead);
                illTyped += isRead ? 0 : 1;
            }
        }
        comparison.Finish($"{illTyped:N0} calls are ill typed");
    }

    // One argument too many or too few, or one that has another sort, if only in some part.
    private static Term[] Damaged(Term[] args, SeededRandom random)
    {
        Sort Changed(Sort sort)
        {
            if (sort.Kind == SortKind.Tuple && random.Below(3) == 0)
                return Sort.TupleOf([.. sort.Parts, Sort.Integer]);
            if (sort.Parts is [] || random.Below(3) == 0)
                return random.OneOf(Sorts);
            var changed = random.Below(sort.Parts.Length);
            return Sort.Of(sort.Kind, [.. sort.Parts.Select((part, i) => i == changed ? Changed(part) : part)]);
        }
        if (args is [] || random.Below(10) == 0)
            return [.. args, Constants.Of(random.OneOf(Sorts), random)];
        if (random.Below(10) == 0)
            return args[1..];
        var place = random.Below(args.Length);
        return [.. args[..place], Constants.Of(Changed(args[place].Sort), random), .. args[(place + 1)..]];
    }

    private static void ComparePlaces()
    {
        var comparison = new Comparison("terms of each sort, in each place of a step or of another term");
        var random = new SeededRandom(1);
        var terms = new TermGenerator(random, TermGenerator.TermRows);
        foreach (var (name, suits, fill) in Places(random))
        foreach (var sort in Sorts)
        {
            var term = terms.Of(sort, 1, new Variable("x", sort));
            comparison.Add(() => $"{name}, given {term} of sort {sort}", suits(sort), IsAccepted(() => fill(term)));
        }
        comparison.Finish();
    }

    private static IEnumerable<(string Name, Func<Sort, bool> Suits, Func<Term, object> Fill)> Places(
        SeededRandom random
    )
    {
        var n = new Variable("n", Sort.Integer);
        var positive = Lambda(Sort.Integer, k => Less(0, k));
        var sequent = new Sequent(new()).Adding(
            Condition.Of(Apply(Word.ForAll, positive)),
            Condition.Of(Less(n, n)),
            Condition.Of(Equal(n, n))
        );
        object Taken(Step step) => sequent.Apply(step).ToList();
        static Func<Sort, bool> Only(Sort wanted) => sort => $"{sort}" == $"{wanted}";
        var (integer, truth) = (Only(Sort.Integer), Only(Sort.Truth));

        yield return ("an item", integer, term => Application.List(Sort.Integer, 1, term));
        yield return (
            "a third part",
            sort => sort is { Kind: SortKind.Tuple, Parts.Length: 3 },
            term => Application.Part(term, 2)
        );
        yield return ("an argument", integer, positive.At);
        yield return ("an operand", integer, term => (n + n).With([n, term]));
        yield return ("a substitute", integer, term => ((Term)n).Replace(n, term));
        yield return ("an assertion", truth, term => new Statement(
            "c",
            [new(ClauseKind.Assert, Constants.Of(term.Sort, random))]
        ));
        yield return ("cut", truth, term => Taken(new Step.Cut(term)));
        yield return ("use", integer, term => Taken(new Step.Use(0, term)));
        yield return ("learn", truth, term => Taken(new Step.Learn([True, term])));
        yield return ("congruence", integer, term => Taken(new Step.Congruence(positive, n, term)));
        yield return ("residues", integer, term => Taken(new Step.Residues(new("x", term.Sort), 2)));
        yield return ("combine", sort => sort.IsNumber, term => Taken(new Step.Combine([new(1, [1]), new(term, [2])])));
        foreach (var isStrong in new[] { false, true })
        {
            yield return ("a property", Only(Property), term => Taken(new Step.Induction(term, 0, isStrong)));
            yield return ("a base", integer, term => Taken(new Step.Induction(positive, term, isStrong)));
        }
        foreach (var rule in Rules.Names)
        {
            var versions = Array.ConvertAll(Rules.Versions(rule), version => version.Parameter.Parts);
            var place = random.Below(versions[0].Length);
            var others = Array.ConvertAll(versions[0], sort => Constants.Of(sort, random));
            Sort[] With(Sort sort) => [.. versions[0][..place], sort, .. versions[0][(place + 1)..]];
            yield return (
                $"argument {place} of the rule {rule}",
                sort => versions.Any(With(sort).SequenceEqual),
                term => Taken(new Step.Rule(rule, [.. others[..place], term, .. others[(place + 1)..]]))
            );
        }
    }
}
