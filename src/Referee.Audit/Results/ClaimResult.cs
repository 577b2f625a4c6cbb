using System.Text.Json.Serialization;
using Referee.Language.Syntax;

namespace Referee.Audit.Results;

public enum Verdict
{
    /// <summary>The kernel accepted a proof for every case, and everything that the claim uses is proved.</summary>
    Proved,

    /// <summary>No counterexample among the cases that the result states.</summary>
    Holds,
    Refuted,

    /// <summary>No case met the hypotheses.</summary>
    Vacuous,

    /// <summary>A budget ran out, or the run was interrupted, before the exhaustive range was covered.</summary>
    Undecided,
    Error,
}

/// <summary>The audit of one claim, as plain data. Mathematical values are text, as they may be of any size.</summary>
public sealed record ClaimResult(
    string Id,
    Verdict Verdict,
    Expectation Expected,
    ExhaustiveCoverage Exhaustive,
    RandomCoverage Random,
    Counterexample? Counterexample,
    Proof? Proof,
    Problem? Problem,
    ClaimSource Source
)
{
    /// <summary>Why a claim that holds has no proof: the goal that the prover could not close.</summary>
    public string? Unproved { get; init; }

    [JsonIgnore]
    public bool IsAsExpected =>
        (Expected, Verdict)
            is
                (Expectation.Holds, Verdict.Holds)
                or
                (Expectation.Holds or Expectation.Proved, Verdict.Proved)
                or
                (Expectation.Refuted, Verdict.Refuted);
}

/// <summary>The cases that were checked in order.</summary>
/// <param name="UpTo">All of at most this size, or all up to a counterexample of this size; null if none.</param>
/// <param name="Cases">Those among them that met the hypotheses and were evaluated to the end.</param>
/// <param name="Complete">The claim has no other cases.</param>
/// <param name="LimitedByWork">The cases grow too fast for the profile's budget, so this is short of its usual reach.</param>
public sealed record ExhaustiveCoverage(string? UpTo, long Cases, bool Complete = false, bool LimitedByWork = false);

/// <summary>The distinct cases beyond the exhaustive range that were drawn at random.</summary>
/// <param name="Largest">The largest size among those that met the hypotheses and were evaluated to the end.</param>
/// <param name="LargestOrder">The order of the largest graph among them.</param>
/// <param name="Skipped">Cases too large for their budget, which count as nothing.</param>
public sealed record RandomCoverage(long Cases, string? Largest, string? LargestOrder = null, long Skipped = 0)
{
    public static RandomCoverage None { get; } = new(0, null);
}

/// <summary>A failing case, confirmed by the oracles.</summary>
/// <param name="Order">The order of the largest graph that it built.</param>
/// <param name="Minimal">All earlier cases were checked.</param>
public sealed record Counterexample(
    OrderedDictionary<string, string> Values,
    string? Order,
    bool Minimal,
    string? Certificate
)
{
    public required string Size { get; init; }

    public KernelCheck Kernel { get; init; } = new(false, [], null);

    /// <summary>The conditions that made the assertion false: one, or one for each side of an <c>or</c>.</summary>
    public required IReadOnlyList<Failure> Failures { get; init; }
}

/// <summary>How much of a counterexample the kernel confirmed.</summary>
/// <param name="Checked">It evaluated the claim at the case itself, and found it false.</param>
/// <param name="Assumed">The values that it took from the engine, for want of a rule; each is a call and its value.</param>
/// <param name="Obstacle">Why it could not, if so. The counterexample then rests on the engine and the oracles.</param>
public sealed record KernelCheck(bool Checked, IReadOnlyList<string> Assumed, string? Obstacle);

/// <summary>An innermost condition of a false assertion.</summary>
/// <param name="Truth">What it came to: false, unless it stands under a <c>not</c>.</param>
/// <param name="Comparison">Its operator, if it compares two sides.</param>
/// <param name="Operands">Its two sides, or the arguments of its word.</param>
/// <param name="Context">The loop variables, parameters and <c>let</c>s on the way to it.</param>
public sealed record Failure(
    string Condition,
    bool Truth,
    string? Comparison,
    IReadOnlyList<Operand> Operands,
    OrderedDictionary<string, string> Context,
    int Line
)
{
    /// <summary>The operands whose values a reader cannot see in their text or in the context.</summary>
    [JsonIgnore]
    public IEnumerable<Operand> NamedOperands =>
        Operands.Where(operand => operand.Text != operand.Value && !Context.ContainsKey(operand.Text));
}

/// <summary>An expression as it is written, with its value.</summary>
public sealed record Operand(string Text, string Value);

/// <summary>A proof that the kernel accepted.</summary>
/// <param name="Assumes">The claims that it uses which are not proved.</param>
public sealed record Proof(string? Certificate, IReadOnlyList<string> Assumes)
{
    /// <summary>The names of the kernel's rules that it cites, in alphabetical order.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];
}

/// <summary>Why a claim is undecided or in error, with the case and the place if there is one.</summary>
public sealed record Problem(string Message, OrderedDictionary<string, string> Values, string? Place)
{
    public static Problem Interrupted { get; } = new("interrupted", [], null);

    public static Problem Unfinished { get; } =
        new("unfinished: write its assertions, then remove the word 'unfinished'", [], null);

    public static Problem OneShard { get; } = new("only one shard's part was checked", [], null);
}
