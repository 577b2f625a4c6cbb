using System.Security.Cryptography;
using System.Text;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Solving;

namespace Referee.Audit.Cases;

/// <summary>One claim under one set of options: what each phase of its audit starts from.</summary>
internal sealed class Job(
    Specification specification,
    Claim claim,
    AuditOptions options,
    CancellationToken cancellation
)
{
    public Specification Specification { get; } = specification;

    public Claim Claim { get; } = claim;

    /// <summary>The claims that it <c>uses</c>.</summary>
    public IEnumerable<Claim> Premises => Claim.Syntax.Uses.Select(id => Specification[id.Identifier]);

    public CompiledClaim Compiled { get; } = new(claim, Compiler.Fast);

    public AuditOptions Options { get; } = options;

    public Budgets Budgets { get; init; } = Budgets.Of(options.Profile);

    public SolverSettings Solver { get; } =
        SolverSettings.For(options.Solver, [Path.GetDirectoryName(claim.File.Source.Path) ?? ""], options.Store);

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Depends on the claim's id too, so that no claim's cases depend on which others are audited.</summary>
    public ulong Seed { get; } =
        BitConverter.ToUInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{options.Seed} {claim.Id}")));

    public Evaluation NewEvaluation(long budget, bool confirming = false, CancellationToken? cancellation = null) =>
        new(Claim.SlotCount, new WorkBudget(budget, cancellation ?? Cancellation))
        {
            Confirming = confirming,
            Solver = Solver,
        };
}
