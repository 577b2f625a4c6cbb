using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;

namespace Referee.Checks.Differential;

/// <summary>
/// Sets the built-in SAT solver against the exit status of CaDiCaL, on seeded formulas of four shapes. The kernel also
/// checks each proof that the built-in solver gives.
/// </summary>
public static class SolverDifferences
{
    private const int Satisfiable = 10;
    private const int Unsatisfiable = 20;

    private static readonly Func<SeededRandom, Formula>[] Shapes = [AtTheThreshold, Ragged, Parities, Colouring];

    public static Test Tests => Case("Differential/Solver/agrees with CaDiCaL", Agrees);

    private static void Agrees()
    {
        var (cadical, comparison) = (
            Places.Program("cadical"),
            new Comparison("formulas decided by the built-in solver and by CaDiCaL")
        );
        var (count, refuted, longestProof) = (Scale.Of(brief: 60, full: 10_000), new int[Shapes.Length], 0);
        for (var seed = 0; seed < count; seed++)
        {
            var formula = Shapes[seed % Shapes.Length](new((ulong)seed));
            var (model, proof) = SatSolver.Solve(formula, SatBackend.Builtin, WorkBudget.Unlimited);
            var status = Subprocess.Run(cadical, ["-q", "-n"], Dimacs(formula)).ExitCode;
            comparison.Add(
                () => $"the formula of seed {seed}",
                (status, true),
                (
                    model is null ? Unsatisfiable : Satisfiable,
                    model is not null || Formulas.Passes(() => Lrat.Check(formula, proof))
                )
            );
            refuted[seed % Shapes.Length] += model is null ? 1 : 0;
            longestProof = Math.Max(longestProof, proof?.Count('\n') ?? 0);
        }
        comparison.Finish($"{refuted.Sum():N0} have no model, with proofs of up to {longestProof:N0} steps");
        Assert.All(refuted, ofShape => Assert.InRange(ofShape, 1, count / Shapes.Length - 1));
    }

    private static string Dimacs(Formula formula) =>
        $"p cnf {formula.Variables} {formula.Clauses.Count}\n"
        + string.Concat(formula.Clauses.Select(clause => $"{string.Join(' ', clause)} 0\n"));

    private static Formula AtTheThreshold(SeededRandom random) =>
        Formulas.Random(random, 5 + random.Below(Scale.Of(brief: 100, full: 200)));

    // Units, long clauses, repeated literals, tautologies and unused variables.
    private static Formula Ragged(SeededRandom random)
    {
        var used = 1 + random.Below(80);
        return new(
            used + random.Below(3),
            [
                .. Enumerable
                    .Range(0, used * (3 + random.Below(6)))
                    .Select(_ => Literals(random, used, random.Below(60) == 0 ? 1 : 2 + random.Below(6))),
            ]
        );
    }

    // Each equation modulo 2 on three variables is the four clauses that forbid the wrong sums.
    private static Formula Parities(SeededRandom random)
    {
        var variables = 4 + random.Below(50);
        return new(
            variables,
            [
                .. from terms in Enumerable.Range(0, variables * 9 / 10).Select(_ => Literals(random, variables, 3))
                from signs in (int[][])
                    [
                        [1, 1, 1],
                        [1, -1, -1],
                        [-1, 1, -1],
                        [-1, -1, 1],
                    ]
                select terms.Zip(signs, (term, sign) => term * sign).ToArray(),
            ]
        );
    }

    // Whether a circulant has a colouring, as chromatic_number asks.
    private static Formula Colouring(SeededRandom random)
    {
        var (n, colours) = (7 + random.Below(34), 3 + random.Below(2));
        var jumps = Enumerable.Range(0, colours - 1 + random.Below(2)).Select(_ => 1 + random.Below(n / 2)).ToList();
        var apart =
            from v in Enumerable.Range(0, n)
            from jump in jumps
            from colour in Enumerable.Range(1, colours)
            select new[] { -(v * colours + colour), -((v + jump) % n * colours + colour) };
        return new(n * colours, [.. Enumerable.Range(1, n * colours).Chunk(colours), .. apart]);
    }

    private static int[] Literals(SeededRandom random, int variables, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Formulas.Literal(random, variables))];
}
