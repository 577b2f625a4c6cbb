using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Referee.Kernel;

namespace Referee.Solving.Sat;

/// <summary>Runs CaDiCaL on temporary files, then checks its model or elaborates its DRAT proof.</summary>
internal static class Cadical
{
    private const int Undecided = 0;
    private const int Satisfiable = 10;
    private const int Unsatisfiable = 20;

    // CaDiCaL's work cannot be counted from outside: it is limited by conflicts and charged by the proof it writes.
    private const int WorkToStart = 300_000;
    private const int WorkPerConflict = 10_000;
    private const int WorkPerProofByte = 20;

    /// <param name="searchPath">The folders in which to look for the program, as in PATH.</param>
    public static SatOutcome Solve(Formula formula, string? searchPath, WorkBudget budget)
    {
        var program = Find(searchPath);
        budget.Spend(WorkToStart + formula.Variables + formula.Clauses.Sum(clause => 20L * clause.Length));
        var folder = Directory.CreateTempSubdirectory("referee-");
        try
        {
            var (cnf, proof) = (
                Path.Combine(folder.FullName, "formula.cnf"),
                new FileInfo(Path.Combine(folder.FullName, "proof.drat"))
            );
            var clauses = formula.Clauses.Select(clause => string.Join(' ', clause.Append(0)));
            File.WriteAllLines(cnf, clauses.Prepend($"p cnf {formula.Variables} {formula.Clauses.Count}"));
            var conflicts = Math.Min(budget.Remaining / WorkPerConflict, int.MaxValue);
            var (status, output, error) = Run(
                program,
                ["-q", "-c", $"{conflicts}", cnf, proof.FullName],
                budget.Cancellation
            );
            var written = proof.Exists ? proof.Length : 0;
            budget.Spend(Math.Min(status == Undecided ? long.MaxValue : written * WorkPerProofByte, budget.Remaining));
            return status switch
            {
                Satisfiable => new(
                    Model(formula, output) ?? throw InputException.In(program, "its model is wrong"),
                    null
                ),
                Unsatisfiable when written > Limits.SatFileBytes => throw new BudgetExceededException(
                    $"CaDiCaL's proof is past the limit of {Limits.SatFileBytes:N0} bytes"
                ),
                Unsatisfiable => new(
                    null,
                    Elaborated(formula, written > 0 ? File.ReadAllBytes(proof.FullName) : [], budget)
                ),
                Undecided => throw new BudgetExceededException(
                    $"CaDiCaL did not decide within {conflicts:N0} conflicts"
                ),
                _ => throw InputException.In(program, $"it ended with status {status}. {error}".TrimEnd()),
            };
        }
        catch (RejectedException rejection)
        {
            throw InputException.In(program, $"its proof is wrong: {rejection.Message}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // Process.Start would also look in the working folder, which may hold anyone's files.
    private static string Find(string? searchPath) =>
        (searchPath ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder =>
                Path.GetFullPath(Path.Combine(folder, OperatingSystem.IsWindows() ? "cadical.exe" : "cadical"))
            )
            .FirstOrDefault(File.Exists)
        ?? throw new InputException("error: cadical is not on PATH; install CaDiCaL, or use the embedded solver");

    private static (int Status, string Output, string Error) Run(
        string program,
        string[] arguments,
        CancellationToken cancellation
    )
    {
        var start = new ProcessStartInfo(program, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        // CaDiCaL takes any option from the environment, which could change its search or the format of its proof.
        foreach (var name in start.Environment.Keys.ToList())
            if (name.StartsWith("CADICAL_", StringComparison.OrdinalIgnoreCase))
                start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start)!;
            using var killer = cancellation.Register(() => process.Kill(entireProcessTree: true));
            var error = process.StandardError.ReadToEndAsync(CancellationToken.None);
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception failure)
        {
            throw InputException.In(program, $"cannot be run: {new Win32Exception(failure.NativeErrorCode).Message}");
        }
    }

    private static bool[]? Model(Formula formula, string output)
    {
        var model = new bool[formula.Variables + 1];
        foreach (var word in output.Split('\n').Where(line => line is ['v', ..]).SelectMany(line => line.Split()))
            if (
                int.TryParse(word, CultureInfo.InvariantCulture, out var literal)
                && literal > 0
                && literal < model.Length
            )
                model[literal] = true;
        return SatSolver.Satisfies(model, formula) ? model : null;
    }

    // CaDiCaL leaves out the empty clause when the formula has one.
    private static string Elaborated(Formula formula, byte[] proof, WorkBudget budget) =>
        Drat.Elaborate(formula, $"{BinaryProof.ToText(proof, ProofFormat.Drat)}0\n", budget);
}
