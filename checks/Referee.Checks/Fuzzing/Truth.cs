using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Referee.Audit.Results;
using Referee.Checks.Solving;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Graphs;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// Whether what the kernel established is so, by brute force for optima and by the engine for the rest. The answer is
/// null where those cannot tell: the graph is too large, or the statement is none that the claim language allows.
/// </summary>
internal static class Truth
{
    private const int TestedSize = 12;
    private static readonly ConcurrentDictionary<string, long?> Values = [];
    private static readonly ConcurrentDictionary<(string, string), Verdict?> Verdicts = [];

    public static bool? Of(Fact fact) =>
        Values.GetOrAdd(fact.Subject, subject => IfStated(() => Measure(subject))) is { } value
            ? !(value < fact.Lower || value > fact.Upper)
            : null;

    public static bool? Of(Theorem theorem)
    {
        if (theorem.Premises.Any(premise => Tested(premise) != Verdict.Holds) || !theorem.Assumed.All(IsRight))
            return null;
        var refutedAt = Regex.Match(theorem.Established[0], @"\Aclaim \S+ is false at (.*?): ");
        return Tested(theorem.Claim, refutedAt.Success ? refutedAt.Groups[1].Value : null) switch
        {
            null or Verdict.Undecided => null,
            Verdict.Refuted => !theorem.Holds,
            // A claim that lacks a value does not hold, but that does not show whether this case refutes it.
            Verdict.Error => theorem.Holds ? false : null,
            _ => theorem.Holds,
        };
    }

    private static bool IsRight(string assumption) =>
        IfStated<bool>(() => Calculator.Evaluate(assumption.Replace(" = ", " == ")).IsTrue) == true;

    private static Verdict? Tested(Statement claim, string onlyCase = null) =>
        Verdicts.GetOrAdd(($"{claim}", onlyCase), key =>
            IfStated<Verdict>(() =>
                Engine.Audit(Specification.Parse(key.Item1), TestedSize, onlyCase).Claims[0].Verdict
            )
        );

    private static T? IfStated<T>(Func<T?> find)
        where T : struct
    {
        try
        {
            return find();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static long? Measure(string subject)
    {
        var word = subject[..subject.IndexOf('(')];
        if (word is "spheres" or "isomorphic" or "covers")
            return Calculator.Evaluate(subject).IsTrue ? 1 : 0;
        var arguments = Calculator.Evaluate($"{subject[word.Length..^1]}, 0)").Items;
        var graph = arguments[0].As<CayleyGraph>();
        var network = graph.Network;
        return word switch
        {
            "chromatic_number" when network.Order <= 20 => new PlainColouring(network).ChromaticNumber,
            "independence_number" when network.Order <= 20 => new PlainColouring(network).IndependenceNumber,
            _ when network.Order > 15 || !network.IsConnected => null,
            "broadcast_time" => ExhaustiveBroadcast.Time(network),
            "broadcast_fits"
                when arguments[1]
                    .Items.Select(w => ((int)w.Items[0].Small, (int)w.Items[1].Small, (int)w.Items[2].Small))
                    .ToArray()
                    is var windows => windows.Any(window => window.Item3 > 20) ? null
            : ExhaustiveBroadcast.Fits(network, windows) ? 1
            : 0,
            _ when network.Order > 7 => null,
            _ => TrafficBruteForce.Value(word, graph.Stored(new(0, WorkBudget.Unlimited))),
        };
    }
}
