using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sampling;

/// <summary>
/// Makes a counterexample simpler, one binder at a time. Every candidate is selected like any other case, so it lies in
/// its domains and meets the hypotheses. Every step is strictly simpler and costs work, so shrinking ends.
/// </summary>
internal sealed class Shrinker(Job job)
{
    private const long WorkPerCandidate = 50;

    private long _work;
    private int _lastMove;
    private readonly Fault _fault = new();

    public Trial Shrink(Trial found)
    {
        var shrunk = FsCheckRuns.Shrink(found, Candidates, candidate => candidate.Outcome != found.Outcome);
        _fault.ThrowIfAny();
        return shrunk;
    }

    private IEnumerable<Trial> Candidates(Trial current)
    {
        List<Domain> domains = [];
        Attempt(current.Case, domains.Add);
        var moves = domains
            .Zip(current.Case.Members)
            .SelectMany((pair, binder) => pair.First.Simpler(pair.Second).Select(neighbours => (binder, neighbours)))
            .ToList();
        // Resuming just before the move that last worked makes closing in on a threshold linear in its digits.
        var start = Math.Clamp(_lastMove - 1, 0, moves.Count);
        for (var tried = 0; tried < moves.Count && _work <= job.Budgets.Shrink && !_fault.HasOccurred; tried++)
        {
            var (binder, neighbours) = moves[_lastMove = (start + tried) % moves.Count];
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
            _fault.Keep(fault);
            return null;
        }
    }
}
