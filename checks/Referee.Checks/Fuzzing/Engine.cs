using Referee.Audit;
using Referee.Audit.Results;
using Referee.Language;
using Referee.Language.Syntax;

namespace Referee.Checks.Fuzzing;

/// <summary>A small audit of claims that may have been damaged into very costly ones.</summary>
internal static class Engine
{
    // A costly case is interrupted, and so undecided. Work that does not heed this shows as a hang.
    private static readonly TimeSpan Allowance = TimeSpan.FromSeconds(1);

    public static AuditResult Audit(Specification specification, int upTo, string onlyCase = null)
    {
        using var interruption = new CancellationTokenSource(Allowance);
        var options = new AuditOptions
        {
            Profile = Profile.Quick,
            UpTo = upTo,
            Case = onlyCase,
            Samples = 0,
            Proves = false,
            Jobs = 1,
        };
        return Auditor.Run(specification, options, cancellation: interruption.Token);
    }
}
