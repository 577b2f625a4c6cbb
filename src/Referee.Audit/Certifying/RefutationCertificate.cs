using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Kernel;

namespace Referee.Audit.Certifying;

/// <summary>Has the kernel confirm a counterexample, and records what it had to assume.</summary>
internal static class RefutationCertificate
{
    /// <exception cref="InternalErrorException">The kernel finds that the case is no counterexample.</exception>
    public static Counterexample Attach(Job job, Explanation explanation, bool minimal)
    {
        var counterexample = explanation.AsCounterexample(minimal);
        try
        {
            var json = Write(job, explanation);
            var kernel = new KernelCheck(true, CertificateJson.Verify(json).Assumed, null);
            return counterexample with { Kernel = kernel, Certificate = CertificateJson.Save(job, json) };
        }
        catch (RejectedException rejection) when (rejection.Message.Contains(Refutation.Contradicts))
        {
            throw new InternalErrorException(
                $"claim {job.Claim.Id} at {CaseText.Write(explanation.Values)}: the kernel finds {rejection.Message}"
            );
        }
        catch (Exception obstacle)
            when (obstacle
                    is RejectedException
                        or BudgetExceededException
                        or OverflowException
                        or InsufficientExecutionStackException
            )
        {
            return counterexample with { Kernel = new(false, [], obstacle.Message) };
        }
    }

    private static string Write(Job job, Explanation explanation)
    {
        var (form, witnesses) = (new KernelForm(), new Witnesses(job));
        var claim = form.Statement(job.Claim);
        var values = explanation.Bindings.ToDictionary(
            binding => form.VariableOf(binding.Local).Name,
            binding => KernelValues.Of(binding.Value, binding.Local.Type, form.VariableOf(binding.Local).Sort)
        );
        var comparison = Meter.Within(Theorem.MostEvaluationTicks, () =>
            Refutation.Run(claim, values, witnesses.Answer)
        );
        return CertificateJson.OfRefutation(
            claim,
            values,
            comparison,
            witnesses.Facts.Select(fact => fact.Json),
            witnesses.Assumed
        );
    }
}
