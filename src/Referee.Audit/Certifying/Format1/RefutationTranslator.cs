using System.Text.Json;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Words;
using Term = Referee.Kernel.Term;
using Word = Referee.Language.Words.Word;

namespace Referee.Audit.Certifying.Format1;

/// <summary>Evaluates the case of a refutation of format 1 again, to learn which of its assumed values are still needed.</summary>
internal sealed class RefutationTranslator(JsonElement certificate)
{
    // By the text of the call.
    private readonly Dictionary<string, string> _offered = certificate
        .Field("assumed")
        .EnumerateObject()
        .ToDictionary(call => call.Name, call => UntypedText.Of(call.Value));

    private readonly Dictionary<Term, Term> _assumed = [];

    // A word that a program added to the language is known only by the values that were assumed for it.
    private Vocabulary Words =>
        field ??= Vocabulary.Standard.With([
            .. _offered
                .Select(pair => (Name: pair.Key.Split('(')[0], Call: pair.Key, pair.Value))
                .Where(each => each.Name is [var first, ..] && char.IsLetter(first) && each.Call.Contains('('))
                .Where(each => each.Name.All(letter => char.IsLetterOrDigit(letter) || letter == '_'))
                .Where(each => each.Name != "product" && !Vocabulary.Standard.Named(each.Name).Any())
                .DistinctBy(each => each.Name)
                .Select(each => Declared(each.Name, each.Call[(each.Name.Length + 1)..^1], each.Value)),
        ]);

    private ILookup<string, string> ByPlainText =>
        field ??= _offered
            .Where(pair => !pair.Key.EndsWith("()", StringComparison.Ordinal))
            .ToLookup(pair => PlainText(pair.Key), pair => pair.Value);

    public string Translate()
    {
        var claim = Translator.Typed(certificate.Field("claim"), Words);
        var sorts = claim
            .Clauses.SelectMany(clause => clause.Variables?.Parts() ?? [])
            .OfType<Variable>()
            .ToDictionary(v => v.Name, v => v.Sort);
        Term Value(JsonProperty given) =>
            sorts.TryGetValue(given.Name, out var sort)
                ? ValueOf(UntypedText.Of(given.Value), sort)
                : throw new RejectedException("the case has other variables");
        var values = certificate.Field("case").EnumerateObject().ToDictionary(given => given.Name, Value);
        var measured = Fact.Values(Fact.CheckAll(certificate));
        var comparison = Refutation.Run(claim, values, call => measured.GetValueOrDefault(call) ?? Assumed(call));
        return CertificateJson.OfRefutation(
            claim,
            values,
            comparison,
            certificate.Field("facts").EnumerateArray(),
            _assumed
        );
    }

    private static Word Declared(string name, string arguments, string value)
    {
        static string TypeOf(Language.Checking.ClaimType type) => $"{type}".Replace("nothing", "number");
        static Language.Checking.ClaimType Typed(string text) =>
            Translator.Checked(() => Specification.ParseExpression(text)).Term.Type;
        var parameters =
            arguments == ""
                ? ""
                : $"({string.Join(", ", Typed($"(0, {arguments})").Parts.Skip(1).Select(type => $"x: {TypeOf(type)}"))})";
        return new($"{name}{parameters} -> {TypeOf(Typed(value))}", "", (_, _) =>
            throw new UndefinedException($"{name} is only assumed")
        );
    }

    private Term? Assumed(Term call)
    {
        if (Refutation.IsUnbuilt(call))
            return call;
        var text = call.Args is [] ? $"{call}()" : $"{call}";
        var value = _offered.GetValueOrDefault(text) ?? ByPlainText[PlainText(text)].FirstOrDefault();
        return value is null ? null : _assumed[call] = ValueOf(value, call.Sort);
    }

    // The two formats print a function differently, but read each other's text alike.
    private string PlainText(string call) => $"{Read(call)}";

    private Term ValueOf(string text, Sort sort) => new Evaluator().Evaluate(Coercions.To(sort, Read(text)));

    private Term Read(string text) =>
        KernelForm.OfClosed(Translator.Checked(() => Specification.ParseExpression(text, vocabulary: Words)).Term);
}
