using Referee.Audit.Results;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Audit.Mutating;

/// <summary>The claim or definition in which an expression is written, perhaps by way of a formula of the manuscript.</summary>
internal sealed record Passage(string Subject, Span Declaration, (Span Call, FormulaReading Reading)? Formula = null);

/// <summary>One claim with one change, in its own text or in a definition that it uses.</summary>
internal sealed record Variant(Claim Claim, Passage Passage, Change Change, Role Role, bool IsStronger)
{
    private const int ShownAround = 100;

    public bool IsInDefinition => Passage.Declaration != Claim.Syntax.Span;

    /// <summary>Where the change stands in its declaration, and then in its formula.</summary>
    public (int, int) Position => ((Passage.Formula?.Call ?? Change.Span).Start, Change.Span.Start);

    /// <summary>Within one declaration, equal for the variants of all the claims that reach the same change.</summary>
    public ((int, int), int, string) Identity => (Position, Change.Span.End, Change.Text);

    /// <summary>The changed claim; null if it has a mistake of type, as when 1 is added to a list.</summary>
    public Claim? Written(Rewriter rewriter)
    {
        var source = Change.Span.Source;
        var change = Passage.Formula is var (call, _)
            ? new(Change.Kind, call, $"({Change.AppliedTo(new(source, 0, source.Text.Length))})")
            : Change;
        try
        {
            return rewriter.Rewrite(Claim, Passage.Declaration, change.AppliedTo(Passage.Declaration));
        }
        catch (InputException)
        {
            return null;
        }
    }

    public VariantResult Describe(IReadOnlyList<VariantTrial> trials)
    {
        var (span, around) = (Change.Span, Surroundings(Change.Span));
        var (file, line, column) = Passage.Formula is var (_, reading)
            ? (reading.File, reading.Line, 1)
            : (span.Source.Path, span.Line, span.Column);
        return new(
            Passage.Subject,
            file,
            line,
            column,
            OnOneLine(around.Text),
            OnOneLine(Change.AppliedTo(around)),
            Change.Kind,
            Role,
            IsStronger,
            trials
        );

        static string OnOneLine(string text) => new Span(new("", text), 0, text.Length).OnOneLine.Trim();
    }

    private static Span Surroundings(Span span)
    {
        var text = span.Source.Text;
        var (start, end) = (span.Start, span.End);
        while (start > Math.Max(0, span.Start - ShownAround) && IsPlain(text[start - 1]))
            start--;
        while (end < Math.Min(text.Length, span.End + ShownAround) && IsPlain(text[end]))
            end++;
        return span with { Start = start, End = end };

        // A cut must not fall between the halves of a character.
        static bool IsPlain(char letter) => letter != '\n' && !char.IsSurrogate(letter);
    }
}
