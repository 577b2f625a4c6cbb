using System.Runtime.ExceptionServices;
using Referee.Audit.Cases;
using Referee.Audit.Domains;

namespace Referee.Audit.Sampling;

/// <summary>
/// Makes a counterexample simpler, one binder at a time. Every candidate is selected like any other case, so it lies in
/// its domains and meets the hypotheses. Every step is strictly simpler and costs work, so shrinking ends.
/// </summary>
internal sealed class Shrinker(Job job)
{
    private const long WorkPerCandidate = 50;

    private long _work;
    private ExceptionDispatchInfo? _fault;

    public Trial Shrink(Trial found)
    {
        var shrunk = FsCheckRuns.Shrink(found, Candidates, candidate => candidate.Outcome != found.Outcome);
        _fault?.Throw();
        return shrunk;
    }

    private IEnumerable<Trial> Candidates(Trial current)
    {
        List<Domain> domains = [];
        Attempt(current.Case, domains.Add);
        for (var binder = 0; binder < Math.Min(domains.Count, current.Case.Members.Length); binder++)
            foreach (var neighbours in domains[binder].Simpler(current.Case.Members[binder]))
            {
                if (_work > job.Budgets.Shrink || _fault is not null)
                    yield break;
                var candidate = neighbours
                    .Where(domains[binder].Contains)
                    .Select(member => Attempt(With(current.Case, binder, member)))
                    .FirstOrDefault(trial => trial?.Outcome != Outcome.Excluded || _work > job.Budgets.Shrink);
                if (candidate is not null && candidate.Case.IsSimplerThan(current.Case))
                    yield return candidate;
            }
    }

    private static Case With(Case @case, int binder, Value member) =>
        @case with
        {
            Members = [.. @case.Members[..binder], member, .. @case.Members[(binder + 1)..]],
        };

    // Later members are kept where their domains still hold them, and moved to the nearest member where not.
    private Trial? Attempt(Case wanted, Action<Domain>? observe = null)
    {
        try
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var trial = job.Compiled.Try(job.NewEvaluation(job.Budgets.LargestSample), (binder, domain) =>
            {
                observe?.Invoke(domain);
                return binder >= wanted.Members.Length ? null
                    : domain.Contains(wanted.Members[binder]) ? wanted.Members[binder]
                    : domain.Nearest(wanted.Members[binder]);
            });
            _work += WorkPerCandidate + trial.Work;
            return trial;
        }
        catch (Exception fault)
        {
            // FsCheck would swallow it.
            _fault = ExceptionDispatchInfo.Capture(fault);
            return null;
        }
    }
}
