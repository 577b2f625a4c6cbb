using System.Text.Json;
using System.Text.Json.Serialization;
using Referee.Language.Syntax;

namespace Referee.Audit.Results;

/// <summary>The exit status of every command. Where several apply, 2 wins over 1, and 1 over 3.</summary>
public enum ExitStatus
{
    Success = 0,
    Unexpected = 1,
    BadInput = 2,
    Inconclusive = 3,
}

/// <summary>The results of a run, in the order of the claims. It holds no times, so equal runs give equal files.</summary>
public sealed record AuditResult(
    int Format,
    string Seed,
    Profile Profile,
    bool Interrupted,
    IReadOnlyList<ClaimResult> Claims
)
{
    public const int CurrentFormat = 1;

    /// <summary>Null unless <see cref="AuditOptions.Mutates"/> asked for it. It has no part in the status.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public MutationResult? Mutation { get; init; }

    [JsonIgnore]
    public ExitStatus Status =>
        Claims.Any(claim => claim.Verdict == Verdict.Error) ? ExitStatus.BadInput
        : Claims.Any(claim => !claim.IsAsExpected && claim.Verdict is not (Verdict.Vacuous or Verdict.Undecided))
            ? ExitStatus.Unexpected
        : Interrupted || Claims.Any(claim => !claim.IsAsExpected) ? ExitStatus.Inconclusive
        : ExitStatus.Success;

    public string ToJson() => JsonSerializer.Serialize(this, ResultJson.Options) + "\n";
}
