using Referee.Audit;
using Referee.Audit.Certifying;
using Referee.Audit.Results;
using Referee.Kernel;
using Referee.Language;

namespace Referee.Checks.Support;

/// <summary>Makes certificates of proofs with the prover alone, and asks the kernel about them.</summary>
public static class Proofs
{
    public static Statement StatementOf(string clauses) =>
        KernelForm.StatementOf(Specification.Parse($"claim c {clauses}")["c"]);

    /// <summary>What the language reads when a statement is printed.</summary>
    internal static Statement StatementOf(Statement printed) =>
        KernelForm.StatementOf(Specification.Parse($"{printed}").Claims[0]);

    /// <summary>The prover's certificate for a claim that has not been tested, or null.</summary>
    public static string Find(string clauses, bool isFinite = false)
    {
        var specification = Specification.Parse($"claim c {clauses}");
        var covered = new ExhaustiveCoverage(null, 0, isFinite);
        return ProofCertificate
            .Try(new(specification, specification["c"], new AuditOptions(), default), covered)
            .Certificate;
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
