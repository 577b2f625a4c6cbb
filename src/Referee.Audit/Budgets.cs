using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Audit;

/// <summary>How far a profile goes. Work is in the units of <see cref="WorkBudget"/>.</summary>
/// <param name="Reach">The size to which claims are exhaustive, by their <see cref="Effort"/>.</param>
/// <param name="Sweep">Work for one claim's exhaustive range, where no bound was asked for.</param>
/// <param name="Case">Work for one case of that range.</param>
/// <param name="Samples">Random cases for one claim.</param>
/// <param name="Sample">Work that a typical random case should take.</param>
/// <param name="LargestSample">Work after which a random case is skipped.</param>
/// <param name="Shrink">Work for shrinking one counterexample.</param>
/// <param name="Upward">Work for enumerating up to a shrunk counterexample.</param>
/// <param name="SearchedOrder">The order of graph that sampling tries to reach where it must visit every vertex.</param>
/// <param name="Proof">Hundreds of the kernel's ticks for finding one proof, unless the claim expects one or names premises.</param>
public sealed record Budgets(
    IReadOnlyList<long> Reach,
    long Sweep,
    long Case,
    int Samples,
    long Sample,
    long LargestSample,
    long Shrink,
    long Upward,
    long SearchedOrder,
    long Proof
)
{
    private const long Million = 1_000_000;

    public static Budgets Of(Profile profile) =>
        profile switch
        {
            Profile.Quick => new(
                Reach: [2_000, 300, 60, 20],
                Sweep: 2 * Million,
                Case: 500 * Million,
                Samples: 16,
                Sample: 5_000,
                LargestSample: Million,
                Shrink: 30 * Million,
                Upward: 5 * Million,
                SearchedOrder: 10_000,
                Proof: 100_000
            ),
            Profile.Standard => new(
                Reach: [100_000, 5_000, 500, 130],
                Sweep: 150 * Million,
                Case: 2_000 * Million,
                Samples: 100,
                Sample: 40_000,
                LargestSample: 150 * Million,
                Shrink: 100 * Million,
                Upward: 200 * Million,
                SearchedOrder: Million,
                Proof: 600_000
            ),
            _ => new(
                Reach: [Million, 20_000, 1_500, 1_000],
                Sweep: 600 * Million,
                Case: 100_000 * Million,
                Samples: 500,
                Sample: 200_000,
                LargestSample: 1_000 * Million,
                Shrink: 500 * Million,
                Upward: 3_000 * Million,
                SearchedOrder: 2 * Million,
                Proof: 2 * Million
            ),
        };
}
