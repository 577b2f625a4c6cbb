using Referee.Language.Syntax;
using Referee.Sources.Formulas;
using Referee.Sources.Latex;

namespace Referee.Language.Checking;

// formula("label") is replaced by the text that its equation reads as, so no engine needs to know of manuscripts.
internal sealed partial class Checker
{
    private const string FormulaWord = "formula";
    private const string UndefinedWord = "undefined";

    private readonly List<FormulaReading> _formulas = [];
    private bool _isDefinitionAlone;

    private Term CheckFormula(Expr.Call call, Scope scope)
    {
        var label = QuotedArgument(call, "eq:sum");
        var equationFor = EquationOf(label, call, scope.Module);
        // How a formula reads depends on the types of its names, which only a use of the definition tells.
        var term =
            _isDefinitionAlone && scope.Variables.Values.Any(local => local.Type.IsNothing)
                ? Typing.Absent(call.Span)
                : CheckEquation(equationFor, label, call, scope);
        return term with { Span = call.Span };
    }

    private Term CheckEquation(
        Func<FormulaScope, IReadOnlyList<TexToken>> equationFor,
        Expr.Text label,
        Expr.Call call,
        Scope scope
    )
    {
        var names = new FormulaScope(name => MeaningOf(new(call.Span, name), scope), name => Advice(name, scope));
        var equation = equationFor(names);
        Size += equation.Count;
        var start = equation.FirstOrDefault(token => token.Text != " ", equation[0]);
        try
        {
            var text = FormulaReader.Read(equation, names);
            _formulas.Add(new(label.Value, start.File, start.Line, text));
            var source = new SourceText($"{start.File}:{start.Line} ({label.Value} as read)", text);
            return Check(FileParser.ParseExpression(source), scope);
        }
        catch (InputException inside)
        {
            throw new InputException($"{inside.Message}\n{call.Span.Place}: note: {call.Span.OnOneLine} is read here");
        }
    }

    private static Term.Undefined CheckUndefined(Expr.Call call) =>
        new(call.Span, QuotedArgument(call, "reason").Value);

    private static Expr.Text QuotedArgument(Expr.Call call, string example) =>
        call.Arguments is [Expr.Text text]
            ? text
            : throw call.Span.Error($"this takes one text in quotes, as in {call.Function.Identifier}(\"{example}\")");

    // Which formula a theorem states depends on the names in reach, but a wrong label is refused at once.
    private static Func<FormulaScope, IReadOnlyList<TexToken>> EquationOf(
        Expr.Text label,
        Expr.Call call,
        Module module
    )
    {
        var manuscript = module.Manuscript?.Value
            ?? throw call.Span.Error("a formula needs a line such as 'manuscript \"paper.tex\"' in this file");
        if (manuscript.MathOf(label.Value) is { } equation)
            return equation.Count > 0 ? _ => equation : throw label.Span.Error("this equation is empty");
        if (manuscript.StatementOf(label.Value) is { } theorem)
            return names => TheoremFormula.Of(theorem, names, cause => label.Span.Error(cause));
        var suggestion = Spelling.Suggest(label.Value, manuscript.Items.SelectMany(item => item.Labels));
        throw label.Span.Error(
            $"{module.File.Manuscript!.Value} has no equation or theorem labelled '{label.Value}'{suggestion}"
        );
    }

    private Meaning MeaningOf(Expr.Name name, Scope scope)
    {
        var type = scope.Variables.GetValueOrDefault(name.Identifier)?.Type;
        var definition = scope.Module.Find(name)?.Definition;
        var word = definition is null ? vocabulary.Named(name.Identifier).FirstOrDefault() : null;
        var isConstant = definition is { Parameters: [] } || word?.Signature.Takes(0) == true;
        // In a paper, \rho is far more often a radius or a ratio than the language's constant.
        if (type is null && isConstant && word is not null)
            return default;
        if (type is null && isConstant)
            type = Check(name, scope).Type;
        if (type is { IsFunction: true })
            return new(IsValue: false, Parameters: type.Parts.Count - 1);
        var parameters = isConstant ? null : definition?.Parameters.Count ?? (word is null ? null : 1);
        return new(type is not null, type is { IsList: true }, parameters, word is not null);
    }

    private string Advice(string unknown, Scope scope)
    {
        if (vocabulary.Named(unknown).Any(word => word.Signature.Takes(0)))
            return $"; bind it with 'forall' or 'let', as 'let {unknown} = {unknown}' if it is the word of that name";
        List<string> variables = [.. scope.Variables.Keys.Order(StringComparer.Ordinal)];
        var slip = Spelling.Suggest(unknown, variables.Concat(scope.Module.DefinedNames));
        var bound = variables is [] ? "" : $" (the variables here are {string.Join(", ", variables)})";
        return slip != "" ? slip : $"; bind it with 'forall' or 'let'{bound}";
    }
}
