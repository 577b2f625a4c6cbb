using System.Text.Json;
using Referee.Audit.Certifying;
using Referee.Audit.Results;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Words;
using Word = Referee.Kernel.Word;

namespace Referee.Checks.Differential.Typed;

/// <summary>The engine, the kernel's evaluator, its table of domains and its normal forms give a term one meaning.</summary>
public static class ValueTests
{
    public static Test Tests =>
        Group(
            "Differential/Kernel/Values",
            [
                Case("every word of the engine has a row, and every row a word", MatchWords),
                Case("words that may leave an argument unevaluated", CompareLazyWords),
                Case("each word on each kind of graph", CompareOnGraphs),
                Case("calls of each word, printed for the engine", CompareCalls),
                Case("nested terms, printed for the engine", CompareNested),
                Case("expressions of the claim language, translated for the kernel", CompareExpressions),
                Case("normal forms keep total values", CompareNormalForms),
                Case("an endless domain has the members that an audit meets", CompareDomains),
            ]
        );

    private static void MatchWords()
    {
        var words = Vocabulary.Standard.Names.Concat(DomainWord.All.Select(domain => domain.Name)).ToList();
        Assert.Empty(words.Except(TermGenerator.AllRows.Where(row => !row.IsAuxiliary).Select(row => row.Name)));
        Word[] ownConstructors = [Word.None, Word.List, Word.Tuple, Word.Part, Word.HasValue, Word.Foreign];
        Assert.Equal(Enum.GetValues<Word>().Except(ownConstructors), TermGenerator.AllRows.Select(row => row.Word));
        // Every overload too: a call that is written from its declaration must translate.
        foreach (var word in Vocabulary.Standard.Topics.SelectMany(topic => topic.Words))
        {
            var arguments = string.Join(", ", word.Signature.Parameters.Select(Sample));
            var text = arguments == "" ? word.Name : $"{word.Name}({arguments})";
            var failure = Xunit.Record.Exception(() => KernelForm.OfClosed(Specification.ParseExpression(text).Term));
            Assert.True(failure is null, $"{text}: {failure?.Message}");
        }
    }

    private static string Sample(Referee.Language.Checking.ClaimType type) =>
        type switch
        {
            { IsList: true } => $"[{Sample(type.Parts[0])}]",
            { IsTuple: true } => $"({string.Join(", ", type.Parts.Select(Sample))})",
            { IsFunction: true } => $"{(type.Parts.Count == 2 ? "x" : "(x, y)")} -> {Sample(type.Parts[^1])}",
            { Name: "map" } => "x -> x",
            { Name: "eisenstein" } => "rho",
            { Name: "graph" or "group" or "routing" } =>
                $"{Constants.Of(Coercions.SortOf(type, Sort.Integer), new(0))}",
            _ => "1",
        };

    private static void CompareCalls()
    {
        var meanings = new Meanings("calls of each word");
        List<Word> neverDefined = [];
        foreach (var row in TermGenerator.LanguageRows)
        {
            var hasHadValue = false;
            // A word with a narrow domain is tried until it has had a value.
            for (var round = 0; round < Scale.Of(brief: 24, full: 400) || !hasHadValue && round < 2_000; round++)
            {
                var terms = new TermGenerator(new(10_000 * (ulong)row.Word + (ulong)round), TermGenerator.LanguageRows);
                var call = TermGenerator.Observed(terms.CallOf(row, depth: round % 4 == 3 ? 2 : 1));
                hasHadValue |= ComparePrinted(call, meanings)?.Value is not null;
            }
            if (!hasHadValue)
                neverDefined.Add(row.Word);
        }
        meanings.Finish();
        Assert.Equal([Word.Undefined], neverDefined);
    }

    private static void CompareOnGraphs()
    {
        var meanings = new Meanings("each word on each kind of graph");
        var terms = new TermGenerator(new(1), TermGenerator.LanguageRows);
        foreach (var row in TermGenerator.LanguageRows.Where(row => row.Parameters is [{ Kind: SortKind.Graph }, ..]))
        foreach (var graph in Constants.Graphs)
        {
            for (var round = 0; round < (row.Parameters.Length == 1 ? 1 : Scale.Of(brief: 1, full: 10)); round++)
            {
                var call = terms.CallOf(row, depth: 1);
                ComparePrinted(TermGenerator.Observed(call.With([graph, .. call.Args[1..]])), meanings);
            }
        }
        meanings.Finish();
    }

    private static void CompareLazyWords()
    {
        var meanings = new Meanings("connectives and loops over terms that often have no value");
        var rows = Array.FindAll(TermGenerator.LanguageRows, row =>
            row.Word is Word.And or Word.Or or Word.Implies or Word.If or Word.Call or Word.Less
            || row.Parameters is [{ Kind: SortKind.List }, .., { Kind: SortKind.Function }]
        );
        for (var seed = 0; seed < Scale.Of(brief: 1_500, full: 20_000); seed++)
        {
            var terms = new TermGenerator(new((ulong)seed), rows)
            {
                PlaceholderSorts = [Sort.Integer],
                PartialLeaves = 3,
            };
            ComparePrinted(terms.CallOf(rows[seed % rows.Length], 1 + seed / rows.Length % 2), meanings);
        }
        meanings.Finish();
    }

    private static void CompareNested()
    {
        var meanings = new Meanings("nested terms");
        for (var seed = 0; seed < Scale.Of(brief: 1_500, full: 30_000); seed++)
        {
            var random = new SeededRandom((ulong)seed);
            var term = new TermGenerator(random, TermGenerator.LanguageRows).Of(random.OneOf(TermGenerator.Sorts), 3);
            ComparePrinted(TermGenerator.Observed(term), meanings);
        }
        meanings.Finish();
    }

    // What the language reads back has sorts and coercions of its own, so it is a second term of that meaning.
    private static Answer ComparePrinted(Term term, Meanings meanings)
    {
        Assert.Equal(term, new TermReader().Term(JsonElement.Parse(CertificateJson.Compact(TermJson.Of(term)))));
        var text = $"{term}";
        var expected = Answer.OfEngine(text, term.Sort);
        meanings.Compare(text, term, expected);
        if (expected is { IsReading: true })
        {
            var expression = Specification.ParseExpression(text);
            meanings.CompareTranslation(text, expression.Term, expression.SlotCount);
        }
        return expected;
    }

    private static void CompareExpressions()
    {
        var meanings = new Meanings("expressions of the claim language");
        for (var seed = 0; seed < Scale.Of(brief: 1_000, full: 15_000); seed++)
        {
            var (definitions, form) = new Reference.Generator(new((ulong)seed)).Draw();
            var preamble = string.Concat(definitions.Select(Reference.Printer.Print));
            var text = $"{preamble}claim c let v = {Reference.Printer.Print(form)} assert true";
            try
            {
                var claim = Specification.Parse(text).Claims[0];
                meanings.CompareTranslation(text, claim.Steps[0].Term, claim.SlotCount);
            }
            catch (InputException refusal) when (refusal.Message.Contains($"{Limits.ExpressionSize:N0} operations"))
            {
                continue;
            }
        }
        meanings.Finish();
    }

    // Here the terms have variables, auxiliary words and calls without a value.
    private static void CompareNormalForms()
    {
        var comparison = new Comparison("total values of terms with variables and of their normal forms");
        var (rows, variables) = (TermGenerator.TermRows, Walk.Variables());
        for (var seed = 0; seed < Scale.Of(brief: 6_000, full: 100_000); seed++)
        {
            var (random, model) = (new SeededRandom((ulong)seed), new Model((ulong)seed));
            var terms = new TermGenerator(random, rows);
            var term = TermGenerator.Observed(
                seed % 3 == 0
                    ? terms.CallOf(rows[seed / 3 % rows.Length], 2, variables)
                    : terms.Of(
                        random.OneOf([.. TermGenerator.Sorts.Where(sort => sort.IsData)]),
                        2 + seed % 2,
                        variables
                    )
            );
            foreach (var variable in variables)
                model.Variables[variable] = Constants.Of(variable.Sort, random);
            // The first evaluation gives the quantifiers their members.
            Term[] Values()
            {
                var canonical = new NormalForms().Canonical(term);
                _ = (model.ValueOf(term), model.ValueOf(canonical));
                var members = model.MemberCount;
                Term[] values = [model.ValueOf(term), model.ValueOf(canonical)];
                return members == model.MemberCount ? values : null;
            }
            if (Answer.WithinReach(Values) is [var expected, var actual])
                comparison.Add(() => $"seed {seed}: {term} at {string.Join(", ", model.Variables)}", expected, actual);
        }
        comparison.Finish();
    }

    private static void CompareDomains()
    {
        const int Greatest = 7;
        var comparison = new Comparison("members of endless domains");
        var random = new SeededRandom(1);
        Term Small(Sort sort) =>
            sort.Kind switch
            {
                SortKind.Tuple => Terms.Tuple([.. sort.Parts.Select(Small)]),
                SortKind.List => Terms.Integers(Enumerable.Range(0, 1 + random.Below(2)).Select(_ => random.Below(4))),
                _ => Greatest - random.Below(10),
            };
        foreach (var row in TermGenerator.AllRows.Except(TermGenerator.TermRows))
        {
            // The size of a point is its norm.
            var options = Audits.Exhaustive(row.Word == Word.Circulants ? Greatest : 3 * Greatest * Greatest);
            for (var round = 0; round < Scale.Of(brief: 150, full: 1_000); round++)
            {
                var domain = Terms.Apply(row.Word, [.. row.Parameters.Select(_ => (Term)(1 + random.Below(2)))]);
                var value = Small(domain.Sort.Parts[0]);
                var clauses = $"forall v in {domain} assert v != {value}";
                var isMet = Audits.One(clauses, options with { Proves = false }).Verdict == Verdict.Refuted;
                comparison.Add(() => clauses, isMet, new Evaluator().Holds(Signatures.Membership(value, domain)));
            }
        }
        comparison.Finish();
    }
}
