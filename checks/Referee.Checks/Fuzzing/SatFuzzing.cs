using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;

namespace Referee.Checks.Fuzzing;

/// <summary>Formulas in DIMACS with their proofs, as text and in binary. No proof is accepted of a formula that has a model.</summary>
public static class SatFuzzing
{
    private static readonly string[] Words = "0 d c p cnf % - 1 -1 2 -2 \n".Split(' ');

    public static Test Tests => Group("Fuzzing", Target(ProofFormat.Lrat), Target(ProofFormat.Drat));

    private static Test Target(ProofFormat format) =>
        Fuzzer.Target($"CNF with {format.ToString().ToUpperInvariant()}", input =>
        {
            var (formula, lrat) = Refuted(input);
            var clauses = formula.Clauses.Select(clause => $"{string.Join(' ', clause)} 0\n");
            var cnf = $"c random\np cnf {formula.Variables} {formula.Clauses.Count}\n{string.Concat(clauses)}";
            cnf = input.OneIn(3) ? cnf : input.Damaged(cnf, Words);
            var steps = Steps(input, formula, lrat, format);
            var text = string.Concat(
                steps.Select(step =>
                    $"{(step.Deletes ? (format == ProofFormat.Lrat ? "1 d " : "d ") : "")}{string.Join(' ', step.Numbers)}\n"
                )
            );
            var proof = input.OneIn(3)
                ? input.Write("proof", input.Damaged(Binary(steps)))
                : input.Write("proof", input.OneIn(3) ? text : input.Damaged(text, Words));
            try
            {
                ProofFile.Check(ProofFile.ReadFormula(input.Write("formula.cnf", cnf)), proof, WorkBudget.Unlimited);
            }
            catch (RejectedException)
            {
                return Fate.Rejected;
            }
            Assert.False(Formulas.HasModel(PlainlyRead(cnf)));
            return Fate.Confirmed;
        });

    // Every clause of it is needed, so that most changes give it a model.
    private static (Formula Formula, string Lrat) Refuted(Input input)
    {
        Formula formula;
        do formula = Formulas.Random(input.Random, input.Between(3, 6));
        while (Formulas.HasModel(formula));
        foreach (var clause in formula.Clauses)
            if (
                formula with { Clauses = [.. formula.Clauses.Where(other => other != clause)] } is var fewer
                && !Formulas.HasModel(fewer)
            )
                formula = fewer;
        return (formula, SatSolver.Solve(formula, SatBackend.Builtin, WorkBudget.Unlimited).Lrat);
    }

    // The solver's lemmas, and now and then a deletion or a clause on a new variable, which only RAT allows.
    private static List<(bool Deletes, int[] Numbers)> Steps(
        Input input,
        Formula formula,
        string lrat,
        ProofFormat format
    )
    {
        var lemmas = lrat.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(' '), Number));
        List<(bool, int[])> steps =
        [
            .. lemmas.Select(lemma =>
                (false, format == ProofFormat.Lrat ? lemma : lemma[1..(Array.IndexOf(lemma, 0) + 1)])
            ),
        ];
        var clause = input.Random.Below(formula.Clauses.Count);
        if (input.OneIn(4))
            steps.Insert(
                input.Random.Below(steps.Count),
                (true, format == ProofFormat.Lrat ? [clause + 1, 0] : [.. formula.Clauses[clause], 0])
            );
        if (input.OneIn(4) && format == ProofFormat.Drat)
            steps.Insert(
                0,
                (
                    false,
                    [
                        Formulas.Literal(input.Random, formula.Variables + 1),
                        Formulas.Literal(input.Random, formula.Variables),
                        0,
                    ]
                )
            );
        return steps;
    }

    // Every number here fits in seven bits.
    private static byte[] Binary(List<(bool Deletes, int[] Numbers)> steps) =>
        [
            .. steps.SelectMany(step =>
                step.Numbers.Select(n => (byte)(n < 0 ? 1 - 2 * n : 2 * n)).Prepend((byte)(step.Deletes ? 'd' : 'a'))
            ),
        ];

    // The clauses that stand in the text, whatever its header says, with their variables numbered afresh.
    private static Formula PlainlyRead(string cnf)
    {
        var body = Regex.Replace(cnf, @"c(?!nf)[^\r\n]*", "").Split('%')[0];
        var numbers = Regex.Matches(body, "-?[0-9]+").Skip(2).Select(number => Number(number.Value)).ToList();
        var names = numbers.Select(Math.Abs).Prepend(0).Distinct().ToList();
        List<List<int>> clauses =
        [
            [],
        ];
        foreach (var number in numbers)
            if (number == 0)
                clauses.Add([]);
            else
                clauses[^1].Add(Math.Sign(number) * names.IndexOf(Math.Abs(number)));
        return new(names.Count - 1, [.. clauses.SkipLast(1).Select(clause => clause.ToArray())]);
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
