using Referee.Audit;
using Referee.Audit.Certifying;
using Referee.Audit.Proving;
using Referee.Audit.Results;
using Referee.Kernel;
using Referee.Language;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Support;

/// <summary>Makes certificates of proofs, by hand or with the prover alone, and asks the kernel about them.</summary>
public static class Proofs
{
    public static Statement StatementOf(string clauses) =>
        new KernelForm(Specification.Parse($"claim c {clauses}")["c"]).Statement;

    public static string Certificate(Statement claim, IEnumerable<Expr> steps, params Statement[] uses) =>
        CertificateJson.Of("proof", claim, ("uses", uses.Select(CertificateJson.OfPremise)), ("steps", steps));

    /// <summary>The prover's certificate for a claim that has not been tested, or null.</summary>
    public static string Find(string clauses, bool isFinite = false)
    {
        var specification = Specification.Parse($"claim c {clauses}");
        var covered = new ExhaustiveCoverage(null, 0, isFinite);
        return Prover.Try(new(specification, specification["c"], new AuditOptions(), default), covered).Certificate;
    }

    /// <summary>Why the kernel rejects a certificate, or null.</summary>
    public static string Rejection(string certificate)
    {
        try
        {
            CertificateJson.Verify(certificate);
            return null;
        }
        catch (RejectedException rejection)
        {
            return rejection.Message;
        }
    }
}
