using System.Collections.Immutable;
using System.Text.Json;
using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>What the kernel says of terms and steps in the <see cref="Notation"/>, in the words of the tables.</summary>
internal static class TermAnswers
{
    public const string NoValue = "no value";

    /// <summary>Terms that are separated by semicolons. They share their free variables.</summary>
    public static Term[] Read(string text)
    {
        var notation = new Notation(text);
        var terms = notation.Terms();
        return Read(terms, VariablesOf(notation));
    }

    public static string Each(string text, Func<Term, object> answer) => string.Join("; ", Read(text).Select(answer));

    public static string Value(Term term)
    {
        try
        {
            var value = new Evaluator().Evaluate(term);
            Assert.Equal(term.Sort, value.Sort);
            return $"{value}";
        }
        catch (RejectedException rejection) when (rejection.Message.EndsWith(" has no value", StringComparison.Ordinal))
        {
            return NoValue;
        }
        catch (RejectedException rejection) when (rejection.Message.Contains("it cannot compute "))
        {
            return "out of reach";
        }
    }

    public static string Meaning(Term call)
    {
        var (row, domain) = (Signatures.Of(call.Head), Definedness.OfCall(call));
        return string.Concat(
            row.IsAuxiliary ? $"auxiliary {call.Sort}" : $"{call.Sort}",
            domain.Head == Word.True ? "" : $", where {domain}",
            row.Definition is null ? "" : $", is {row.Definition(call)}"
        );
    }

    /// <summary>The order of a normal form follows hashes, so a row gives terms whose normal forms are equal or not.</summary>
    public static string NormalForms(string text)
    {
        var forms = new NormalForms();
        return Each(text, pair =>
        {
            var (left, right) = (forms.Canonical(pair[0]), forms.Canonical(pair[1]));
            Assert.Equal((pair[0].Sort, pair[1].Sort), (left.Sort, right.Sort));
            Assert.Equal(left, forms.Canonical(left));
            return left.Equals(right) ? "same" : "apart";
        });
    }

    public static string Branches(string text)
    {
        var notation = new Notation(text);
        var (conditions, steps) = (notation.Terms(), notation.Steps());
        var abbreviations = steps.Select(step => JsonElement.Parse(step)).Where(step => $"{step[0]}" == "abbreviate");
        var variables = VariablesOf(notation).RemoveRange(abbreviations.Select(step => $"{step[1]}"));
        Condition[] given = [.. Read(conditions, variables).Select(term => Condition.Of(term))];
        var start = variables.Aggregate(new Sequent(new()).Adding(given), (sequent, variable) =>
            sequent.Apply(new Step.Abbreviate(variable.Key, variable.Value)).Single()
        );
        List<Sequent> open = [start];
        foreach (var step in steps)
            open = [.. open[0].Apply(StepReader.Read(JsonElement.Parse(step), new(open[0].Names))), .. open[1..]];
        return string.Join(" ", open.Select(Shown).DefaultIfEmpty("closed"));

        string Shown(Sequent branch)
        {
            var changed = branch.Conditions.Where((condition, i) => condition != given.ElementAtOrDefault(i));
            return $"{{{string.Join("; ", changed.Select(condition => condition.AsTerm))}}}";
        }
    }

    // A name with a mark is a witness, which a step declares.
    private static ImmutableDictionary<string, Term> VariablesOf(Notation notation) =>
        notation
            .Free.Where(free => !free.Key.Contains('@'))
            .ToImmutableDictionary(free => free.Key, free => (Term)new Variable(free.Key, free.Value));

    private static Term[] Read(List<string> terms, ImmutableDictionary<string, Term> variables) =>
        [.. terms.Select(json => new TermReader(variables).Term(JsonElement.Parse(json)))];
}
