using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Language.Evaluating;

/// <summary>
/// Code for the terms that may come to an <see cref="Estimate"/>. An estimate passes through <c>let</c>, <c>if</c> and
/// the four operations to a comparison. Anything else gets the exact value, so no other code ever sees one.
/// </summary>
internal static class EstimateCode
{
    public static Code Exact(Code code) => e => Estimate.Exact(code(e));

    public static Code Operation(Term.Operation term, Compiler compiler)
    {
        var (op, operands) = (term.Operator, term.Operands.Select(compiler.CompileLazily).ToArray());
        var (a, b) = (operands[0], operands[^1]);
        return op.IsComparison() ? e => Estimate.Compare(op, a(e), b(e), e.Budget)
            : op == Operator.Negate ? e => Estimate.Combine(Operator.Subtract, 0, a(e), e.Budget)
            : e => Estimate.Combine(op, a(e), b(e), e.Budget);
    }
}
