using Referee.Audit.Cases;
using Referee.Audit.Certifying;
using Referee.Audit.Results;
using Referee.Kernel;
using Referee.Language.Syntax;
using Proof = Referee.Kernel.Proof;

namespace Referee.Audit.Proving;

/// <summary>A certificate that the kernel has accepted, or else why there is none.</summary>
/// <param name="UsesPremises">It takes the claims named by <c>uses</c> for granted.</param>
internal sealed record Attempt(string? Certificate, bool UsesPremises, string? Obstacle);

/// <summary>Looks for a proof of a claim that has survived testing. Nothing here is trusted: the kernel checks the result.</summary>
internal static class Prover
{
    private const int SideConditionDepth = 3;
    private const int LongestGoal = 400;

    public static Attempt Try(Job job, ExhaustiveCoverage covered)
    {
        try
        {
            var claim = new KernelForm(job.Claim).Statement;
            if (UsesAddedWords(job))
                return new(null, false, "the kernel does not know the words that were added to the vocabulary");
            var evaluated = covered.Complete ? Attempted(() => Evaluate(job, claim)) : null;
            if (evaluated is { Certificate: not null })
                return evaluated;
            var derived = Attempted(() => Derive(job, claim));
            return derived.Certificate is null ? evaluated ?? derived : derived;
        }
        catch (RejectedException obstacle)
        {
            return new(null, false, obstacle.Message);
        }
    }

    private static bool UsesAddedWords(Job job) =>
        job
            .Premises.Prepend(job.Claim)
            .SelectMany(claim => claim.Terms)
            .OfType<Language.Checking.Term.Apply>()
            .Any(call => !call.Word.IsStandard);

    // A proof that the author counts on must be found in every profile; most of the others are searches that fail.
    private static long Budget(Job job) =>
        job.Claim.Syntax is { Expectation: Expectation.Proved } or { Uses.Count: > 0 }
            ? Budgets.Of(Profile.Deep).Proof
            : job.Budgets.Proof;

    private static Attempt Attempted(Func<Attempt> attempt)
    {
        try
        {
            return Meter.Within(2 * Meter.MostTicks, attempt);
        }
        catch (Exception obstacle)
            when (obstacle
                    is RejectedException
                        or BudgetExceededException
                        or ArithmeticException
                        or InsufficientExecutionStackException
                        or IndexOutOfRangeException
            )
        {
            return new(null, false, $"the kernel gave up: {Shortened(obstacle.Message)}");
        }
    }

    private static Attempt Evaluate(Job job, Statement claim) =>
        Checked(EvaluationCertificate.Write(claim, new(job), Budget(job)), false);

    private static Attempt Derive(Job job, Statement claim)
    {
        List<Statement> uses = [.. job.Premises.Select(premise => new KernelForm(premise).Statement)];
        if (UnknownWords.Find(claim, uses) is { } call)
            return new(
                null,
                false,
                $"could not show that {Shortened($"{call}")} has a value: no rule or premise mentions {call.Head}"
            );
        var (branch, search) = (
            new Branch(Proof.Start(claim, uses, new(Budget(job)))),
            new Search(SideConditionDepth) { IsMain = true }
        );
        branch.Sort();
        if (!branch.IsClosed && !search.Close(branch))
            return new(null, false, $"could not show {Shortened(GoalWording.Of(search.Stuck))}");
        return Checked(
            CertificateJson.Of(
                "proof",
                claim,
                ("uses", uses.Select(CertificateJson.OfPremise)),
                ("steps", branch.Steps)
            ),
            uses.Count > 0
        );
    }

    private static Attempt Checked(string certificate, bool usesPremises)
    {
        CertificateJson.Verify(certificate);
        return new(certificate, usesPremises, null);
    }

    private static string Shortened(string text) => text.Length > LongestGoal ? $"{text[..LongestGoal]}..." : text;
}
