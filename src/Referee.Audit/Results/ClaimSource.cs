using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Audit.Results;

/// <summary>Where a claim stands and what its author says about it, so that a result can be read without its files.</summary>
/// <param name="Text">The claim as it is written.</param>
/// <param name="Statement">Its mathematics alone, after the definitions that it uses.</param>
public sealed record ClaimSource(
    string File,
    int Line,
    string? Title,
    string? At,
    ClaimKind Kind,
    string? Note,
    IReadOnlyList<string> Labels,
    string? Corrects,
    IReadOnlyList<string> Uses,
    string Text,
    string Statement
)
{
    /// <summary>How the equations that it takes from the manuscript were read.</summary>
    public IReadOnlyList<FormulaReading> Formulas { get; init; } = [];

    public static ClaimSource Of(Claim claim)
    {
        var syntax = claim.Syntax;
        return new(
            claim.File.Source.Path,
            syntax.Span.Line,
            syntax.Title,
            syntax.At,
            syntax.Kind,
            syntax.Note,
            [.. syntax.Labels.Select(label => label.Value)],
            syntax.Corrects?.Identifier,
            [.. syntax.Uses.Select(id => id.Identifier)],
            syntax.Span.Text,
            string.Join(
                '\n',
                claim
                    .Definitions.Select(definition => definition.Span.Text)
                    .Concat(syntax.StatementSpans.Select(span => span.Text))
            )
        )
        {
            Formulas = claim.Formulas,
        };
    }
}
