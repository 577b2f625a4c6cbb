using Referee.Kernel;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Words;
using Referee.Solving;

namespace Referee.Audit.Certifying;

/// <summary>Certificates that the kernel checks by evaluating a statement, with facts for what it cannot compute.</summary>
public static class EvaluationCertificate
{
    /// <summary>A checked certificate of the claim "eval": that an expression has this value.</summary>
    /// <exception cref="RejectedException">The kernel cannot confirm it.</exception>
    public static string OfValue(CheckedExpression expression, Value value, SolverSettings solver)
    {
        if (!expression.Term.Type.IsData || KernelForm.Of(value) is not { } expected)
            throw new RejectedException("only numbers, truth values, and lists and tuples of them can be certified");
        var equation = Expr.Of("==", KernelForm.OfClosed(expression.Term), expected);
        var witnesses = new Witnesses(Vocabulary.Standard, new(Calculator.DefaultBudget), solver);
        var certificate = Write(new("eval", [Expr.Of("assert", equation)]), witnesses, Evaluator.MostSteps);
        CertificateJson.Verify(certificate);
        return certificate;
    }

    internal static string Write(Statement claim, Witnesses witnesses, long steps)
    {
        Proof.Evaluate(
            claim,
            call => witnesses.Answer(call) is var value && witnesses.Assumed.Count == 0 ? value : null,
            steps
        );
        return CertificateJson.Of("evaluation", claim, ("facts", witnesses.Facts.Select(fact => (object)fact.Json)));
    }
}
