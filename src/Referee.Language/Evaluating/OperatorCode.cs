using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Language.Evaluating;

/// <summary>The code of each operator. <c>and</c>, <c>or</c> and <c>implies</c> look right only if they must.</summary>
internal static class OperatorCode
{
    public static Code Compile(Term.Operation term, Compiler compiler)
    {
        var comparesNumbers = term.Operator.IsComparison() && term.Operands.All(side => side.Type == ClaimType.Number);
        if (comparesNumbers ? term.Operands.Any(side => side.IsEstimate) : term.IsEstimate)
            return EstimateCode.Operation(term, compiler);
        if (
            term is
            { Operator: Operator.Mod, Operands: [Term.Operation { Operator: Operator.Power } power, var modulus] }
        )
            return PowerMod(compiler.CompileAll([.. power.Operands, modulus]));
        var operands = compiler.CompileAll(term.Operands);
        var (a, b) = (operands[0], operands[^1]);
        return term.Operator switch
        {
            Operator.Implies => e => !a.In(e).IsTrue || b.In(e).IsTrue,
            Operator.Iff => e => a.In(e).IsTrue == b.In(e).IsTrue,
            Operator.Or => e => a.In(e).IsTrue || b.In(e).IsTrue,
            Operator.And => e => a.In(e).IsTrue && b.In(e).IsTrue,
            Operator.Not => e => !a.In(e).IsTrue,
            Operator.Equal => e => ValueOrder.AreEqual(a.In(e), b.In(e), e.Budget),
            Operator.NotEqual => e => !ValueOrder.AreEqual(a.In(e), b.In(e), e.Budget),
            Operator.Less => e => ValueOrder.IsLess(a.In(e), b.In(e), e.Budget),
            Operator.AtMost => e => !ValueOrder.Exceeds(a.In(e), b.In(e), e.Budget),
            Operator.Greater => e => ValueOrder.Exceeds(a.In(e), b.In(e), e.Budget),
            Operator.AtLeast => e => !ValueOrder.IsLess(a.In(e), b.In(e), e.Budget),
            Operator.Add => e => Arithmetic.Add(a.In(e), b.In(e), e.Budget),
            Operator.Subtract => e => Arithmetic.Subtract(a.In(e), b.In(e), e.Budget),
            Operator.Multiply => e => Arithmetic.Multiply(a.In(e), b.In(e), e.Budget),
            Operator.Divide => e => Arithmetic.Divide(a.In(e), b.In(e), e.Budget),
            Operator.Mod => e => Arithmetic.Mod(a.In(e), b.In(e), e.Budget),
            Operator.Negate => e => Arithmetic.Subtract(0, a.In(e), e.Budget),
            _ => e => Arithmetic.Power(a.In(e), b.In(e), e.Budget),
        };
    }

    private static Code PowerMod(Operand[] parts) =>
        e => Arithmetic.PowerMod(parts[0].In(e), parts[1].In(e), parts[2].In(e), e.Budget);
}
