using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Solving;

public static class SatSolverTests
{
    private static readonly string[] Degenerate =
    [
        "p cnf 0 0",
        "p cnf 0 1 0",
        "p cnf 3 0",
        "p cnf 1 2 1 0 -1 0",
        "p cnf 2 2 1 -1 0 2 2 0",
        "p cnf 2 3 1 0 0 2 0",
    ];

    public static Test Tests =>
        Group(
            "Solving/Sat",
            Backend(SatBackend.Builtin, rounds: 400),
            Backend(SatBackend.Cadical, rounds: 30),
            Case("a proof is repeatable, renumbered and has no unused lemma", () =>
            {
                var formula = Pigeons(5);
                var proof = Solve(formula, SatBackend.Builtin).Lrat;
                Assert.Equal(proof, Solve(formula, SatBackend.Builtin).Lrat);
                var steps = proof.TrimEnd().Split('\n').Select(line => line.Split(" 0 ")).ToList();
                var ids = steps.Select(step => step[0].Split()[0]).ToList();
                Assert.Equal(Enumerable.Range(formula.Clauses.Count + 1, ids.Count).Select(id => $"{id}"), ids);
                Assert.Equal([ids[^1]], ids.Except(steps.SelectMany(step => step[1].Split())));
            }),
            Case("a missing cadical is named", () =>
                Assert.Contains(
                    "not on PATH",
                    Assert.Throws<InputException>(() => Cadical.Solve(Pigeons(2), "", WorkBudget.Unlimited)).Message
                )
            ),
            Liar("a wrong model", "echo v 1 2 0; exit 10", "its model is wrong"),
            Liar("no proof", "exit 20", "its proof is wrong"),
            Liar("a wrong proof", @"printf 'a\002\000a\000' > ""$5""; exit 20", "its proof is wrong"),
            Liar("a crash", "echo broken >&2; exit 3", "status 3. broken"),
            Case("cancellation ends cadical", () =>
            {
                using var cancellation = new CancellationTokenSource(100);
                Assert.Throws<OperationCanceledException>(() =>
                    RunFake("exec sleep 1000", new(1_000_000_000, cancellation.Token))
                );
            })
        );

    private static Test Backend(SatBackend backend, int rounds) =>
        Group($"{backend}", Case("agrees with brute force", () =>
            {
                var random = new SeededRandom(1);
                var formulas = Enumerable.Range(0, rounds).Select(round => Formulas.Random(random, 1 + round % 10));
                Assert.All(formulas.Concat(Degenerate.Select(Formula.Read)), formula =>
                    Assert.Equal(HasModel(formula), Decide(formula, backend))
                );
            }), Case("decides formulas that take thousands of conflicts", () =>
            {
                Assert.False(Decide(Pigeons(7), backend));
                var formulas = Enumerable.Range(0, 6).Select(seed => Formulas.Random(new((ulong)seed), 150));
                var thinned = formulas.Select(
                    (formula, i) => formula with { Clauses = [.. formula.Clauses.Skip(20 * i)] }
                );
                Assert.Equal([false, true], thinned.Select(formula => Decide(formula, backend)).Distinct().Order());
            }), Case("gives up when the budget runs out", () => Assert.Throws<BudgetExceededException>(() => Solve(Pigeons(10), backend, new(2_000_000)))));

    private static SatOutcome Solve(Formula formula, SatBackend backend, WorkBudget budget = null)
    {
        if (backend == SatBackend.Cadical)
            Places.Program("cadical");
        return SatSolver.Solve(formula, backend, budget ?? WorkBudget.Unlimited);
    }

    private static bool Decide(Formula formula, SatBackend backend)
    {
        var (model, proof) = Solve(formula, backend);
        if (model is null)
            Lrat.Check(formula, proof);
        else
            Assert.All(formula.Clauses, clause =>
                Assert.Contains(clause, literal => model[Math.Abs(literal)] == literal > 0)
            );
        return model is not null;
    }

    private static Test Liar(string name, string script, string reason) =>
        Case($"cadical is caught with {name}", () =>
            Assert.Contains(reason, Assert.Throws<InputException>(() => RunFake(script, WorkBudget.Unlimited)).Message)
        );

    private static void RunFake(string script, WorkBudget budget)
    {
        using var scratch = new Scratch();
        // A child writes the script: while this process held it open, another test's fork could keep it from running.
        Subprocess.Run("sh", ["-c", "cat > cadical && chmod +x cadical"], $"#!/bin/sh\n{script}\n", scratch.Folder);
        Cadical.Solve(Formula.Read("p cnf 2 2\n-1 2 0\n-1 -2 0"), scratch.Folder, budget);
    }
}
