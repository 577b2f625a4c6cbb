namespace Referee.Kernel;

/// <summary>
/// Writes terms in the claim language, so that the text means there what the term means here. The language has no
/// coercions: one is left out where the language would make it too, and spelled out anywhere else.
/// </summary>
internal sealed partial class Printer
{
    // From the loosest to the tightest.
    private enum Level
    {
        Binder,
        Implication,
        Disjunction,
        Conjunction,
        Negation,
        Comparison,
        Range,
        Sum,
        Product,
        Minus,
        Power,
        Primary,
    }

    private readonly record struct Phrase(string Text, Level Level = Level.Primary)
    {
        public string Within(Level context) => Level < context ? $"({Text})" : Text;
    }

    public string Print(Term term)
    {
        Reserve(term);
        return Of(term).Text;
    }

    public string Print(Statement claim)
    {
        List<string> lines = [$"claim {claim.Id}"];
        // The variables of a case keep their names, as a refutation gives their values under those.
        foreach (var clause in claim.Clauses)
            Reserve(clause.Kind == ClauseKind.ForAll ? clause.Variables! : True);
        Reserve(claim.Formula);
        foreach (var (kind, term, variables) in claim.Clauses)
        {
            var text = Of(term).Text;
            lines.Add(
                kind switch
                {
                    ClauseKind.ForAll => $"forall {Of(variables!).Text} in {text}",
                    ClauseKind.Define => $"let {Declared(variables!)} = {text}",
                    ClauseKind.Where => $"where {text}",
                    _ => $"assert {text}",
                }
            );
        }
        return string.Join("\n  ", lines);
    }

    /// <param name="needsIntegers">The language refuses a fraction here.</param>
    private Phrase Of(Term term, bool needsIntegers = false)
    {
        Meter.Tick(4);
        var phrase = Written(term, needsIntegers);
        // Writing a number in decimal takes time quadratic in its length.
        Meter.Tick(
            phrase.Text.Length / 8 + (term is Numeral ? phrase.Text.Length * (long)phrase.Text.Length / 512 : 0)
        );
        return phrase;
    }

    private Phrase Written(Term term, bool needsIntegers) =>
        term switch
        {
            Numeral { Value: var value } => new(
                $"{value}",
                !value.IsInteger ? Level.Product
                    : value.Sign < 0 ? Level.Minus
                    : Level.Primary
            ),
            Variable variable => new(_names.GetValueOrDefault(variable) ?? variable.Name),
            Bound bound => new($"#{bound.Depth}.{bound.Position}"),
            { OpenDepth: > 0 } => new("..."),
            Function function => Lambda(function, needsIntegers),
            (Word.ToRational, [var x]) => Of(x),
            (Word.ToInteger, [var x]) when needsIntegers => Of(x),
            // A guard mentions its operand again, so a long one is named first.
            (Word.ToInteger, [not (Variable or Numeral) and var x]) => Named(x, name => Apply(Word.ToInteger, name)),
            (Word.ToInteger, [var x]) => Guarded(Apply(Word.IsInteger, x), Of(x)),
            (Word.Power, [var a, not (Variable or Numeral) and var k]) when term.Sort == Sort.Integer => Named(
                k,
                name => Apply(Word.Power, a, name)
            ),
            (Word.ToEisenstein, [var x]) => Of(Signatures.InRing(x, 0)),
            (Word.FromCoordinates, [var x, var y]) => new(
                $"{Of(x, true).Within(Level.Sum)} + {Of(y, true).Within(Level.Product)}*rho",
                Level.Sum
            ),
            (Word.Power, [_, var k]) when term.Sort == Sort.Integer && k is not Numeral { Value.Sign: >= 0 } => Guarded(
                Apply(Word.AtMost, 0, k),
                Infix(term, Level.Power)
            ),
            (Word.Undefined, _) => new("undefined(\"\")"),
            (Word.If, [var c, var a, var b]) => new(
                $"if {Of(c).Text} then {Of(a).Text} else {Of(b).Text}",
                Level.Binder
            ),
            (Word.Not, [var a]) => new($"not {Of(a).Within(Level.Negation)}", Level.Negation),
            (Word.Negate, [var a]) => new($"-{Of(a).Within(Level.Minus)}", Level.Minus),
            (Word.Range, [var a, var b]) => new($"{Of(a).Within(Level.Sum)}..{Of(b).Within(Level.Sum)}", Level.Range),
            (Word.From, [var a]) => new($"{Of(a).Within(Level.Sum)}..", Level.Range),
            (Word.List, []) when term.Sort.Mentions(SortKind.Eisenstein) => new(
                $"list(x in 1..0: {Of(Example(term.Sort.Parts[0])).Text})"
            ),
            (Word.List, var items) => new($"[{Listed(items, needsIntegers)}]"),
            (Word.Tuple, [var only]) => new($"({Of(only, needsIntegers).Text},)"),
            (Word.Tuple, var parts) => new($"({Listed(parts, needsIntegers)})"),
            (Word.Part or Word.Item, [var whole, var i]) => new(
                $"{Of(whole).Within(Level.Primary)}[{Of(i, true).Text}]"
            ),
            Foreign call => new(call.Args is [] ? call.Name : $"{call.Name}({Listed(call.Args)})"),
            Application { Head: Word.HasValue } call => new($"total({Of(Apply(call.About, call.Args)).Text})"),
            _ => Binding(term, needsIntegers) ?? (LevelOf(term.Head) is { } level ? Infix(term, level) : Called(term)),
        };

    private static Level? LevelOf(Word word) =>
        word switch
        {
            Word.Implies or Word.Iff => Level.Implication,
            Word.Or => Level.Disjunction,
            Word.And => Level.Conjunction,
            Word.Equal or Word.NotEqual or Word.Less or Word.AtMost or Word.Greater or Word.AtLeast => Level.Comparison,
            Word.Add or Word.Subtract => Level.Sum,
            Word.Multiply or Word.Divide or Word.Mod or Word.RingDivide or Word.RingMod => Level.Product,
            Word.Power => Level.Power,
            _ => null,
        };

    private Phrase Infix(Term term, Level level)
    {
        var name = Signatures.Of(term.Head).Name;
        var groupsLeft = level is Level.Disjunction or Level.Conjunction or Level.Sum or Level.Product;
        var symbol = name is "*" or "/" or "^" ? name : $" {name} ";
        return new($"{Operand(0).Within(groupsLeft ? level : level + 1)}{symbol}{Operand(1).Within(level + 1)}", level);

        // Beside rho, the language takes an integer into the ring unasked.
        Phrase Operand(int i) =>
            term[i] is (Word.ToEisenstein, [var x]) && level >= Level.Sum && ShowsRho(term[1 - i])
                ? Of(x, needsIntegers: true)
                : Argument(term, i);
    }

    private static bool ShowsRho(Term term)
    {
        Meter.Tick();
        var isArithmetic = term.Sort == Sort.Eisenstein && LevelOf(term.Head) is >= Level.Sum;
        return term.Head == Word.Rho || isArithmetic && term.Args.Any(ShowsRho);
    }

    private Phrase Called(Term call)
    {
        var name = Signatures.Of(call.Head).Name;
        var arguments = string.Join(", ", call.Args.Select((_, i) => Argument(call, i).Text));
        return new(call.Args.Length == 0 ? name : $"{name}({arguments})");
    }

    private Phrase Argument(Term call, int position)
    {
        static Sort Widened(Sort sort) =>
            sort.Kind switch
            {
                SortKind.Integer => Sort.Rational,
                SortKind.Function => Sort.FunctionOf(sort.Parts[0], Widened(sort.Parts[1])),
                _ => Sort.Of(sort.Kind, Array.ConvertAll(sort.Parts, Widened)),
            };
        var takesFractions =
            call.Head == Word.Fold
            || Signatures.Of(call.Head).Parameters[position].Fits(Widened(call[position].Sort), []);
        return Of(call[position], needsIntegers: !takesFractions);
    }

    private Phrase Named(Term value, Func<Term, Term> body) =>
        Let(Terms.Lambda(value.Sort, body), value, needsIntegers: false);

    // The language would take the items of a bare [] for numbers, and a sum of none of them for one too.
    private static Term Example(Sort sort) =>
        sort.Kind switch
        {
            SortKind.Truth => True,
            SortKind.Integer or SortKind.Rational or SortKind.Eisenstein => Unfolding.Constant(0, sort),
            SortKind.List => Application.List(sort.Parts[0], Example(sort.Parts[0])),
            SortKind.Tuple => Tuple(Array.ConvertAll(sort.Parts, Example)),
            SortKind.Function => Terms.Lambda(sort.Parts[0], _ => Example(sort.Parts[1])),
            _ => Apply(Word.Item, Application.List(sort), 0),
        };

    private Phrase Guarded(Term condition, Phrase value) =>
        new($"if {Of(condition).Text} then {value.Text} else undefined(\"\")", Level.Binder);

    private string Listed(Term[] items, bool needsIntegers = false) =>
        string.Join(", ", items.Select(item => Of(item, needsIntegers).Text));
}
