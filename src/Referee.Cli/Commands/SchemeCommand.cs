using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Documents.Schemes;
using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Networks;
using Referee.Oracles;
using Referee.Solving;
using Referee.Solving.Broadcasting;
using Referee.Solving.Traffic;

namespace Referee.Cli.Commands;

/// <summary><c>referee scheme</c>: writes the best scheme found within a budget, and says whether it is optimal.</summary>
internal sealed class SchemeCommand : Command
{
    private const long DefaultSearchWork = 400_000_000;

    private readonly Option<string> _out = CheckedOption.File(
        "--out",
        "The CSV file to write; standard output by default"
    );

    private readonly Option<BigInteger?> _work = CheckedOption.Integer(
        "--work",
        $"Units of work, about 10 ns each, for improving the first scheme; {DefaultSearchWork:N0} by default",
        least: 0,
        most: BigInteger.Pow(10, 15)
    );

    public SchemeCommand(Terminal terminal)
        : base("scheme", "Write a gossip, a broadcast or a routing")
    {
        var subject = new SchemeArguments(this);
        Options.Add(_out);
        Options.Add(_work);
        var solver = new SolverOptions(this);
        SetAction(parsed =>
        {
            var (kind, value, source) = subject.Read(parsed);
            var graph = Connected(kind, value);
            var file = new OutputFile(parsed.GetValue(_out) ?? "-", inputs: []);
            var search = new Searcher(
                graph.Network,
                solver.Settings(parsed),
                (long)(parsed.GetValue(_work) ?? DefaultSearchWork)
            );
            var (write, summary) = kind switch
            {
                SchemeKind.Broadcast => Broadcast(search, source),
                SchemeKind.Gossip => Gossip(search),
                _ => Routes(search, graph),
            };
            file.Write(write, terminal);
            // Standard output is left to the scheme when that goes there.
            (file.IsStandardOutput ? terminal with { Output = terminal.Error } : terminal).WriteLine(
                $"{Phrases.Keyword(kind)}: {summary}"
            );
        });
    }

    private static CayleyGraph Connected(SchemeKind kind, GraphValue value) =>
        value is not CayleyGraph graph
            ? throw new UndefinedException(
                $"schemes are built for circulant, Cayley, EJ and Gaussian graphs, not {value}"
            )
        : !graph.Network.IsConnected
            ? throw new UndefinedException($"{graph} is disconnected, so it has no {Phrases.Keyword(kind)}")
        : graph;

    private static (Action<TextWriter> Write, string Summary) Broadcast(Searcher search, int source)
    {
        var (bounds, group) = (search.Best(new BroadcastTime()), search.Network.Arithmetic);
        var calls = BroadcastTime
            .SchemeOf(bounds)
            .Calls.Select(call => (call.Time, group.Add(call.From, source), group.Add(call.To, source)));
        return (writer => SchemeWriter.Write(writer, calls), Timed(bounds));
    }

    private static (Action<TextWriter> Write, string Summary) Gossip(Searcher search)
    {
        var bounds = search.Best(new GossipTime());
        return (
            writer => SchemeWriter.Write(writer, GossipTime.TransmissionsOf(bounds, search.Network)),
            Timed(bounds)
        );
    }

    private static (Action<TextWriter> Write, string Summary) Routes(Searcher search, CayleyGraph graph)
    {
        var network = graph.Network;
        var entries = network.Order * (Search.Distribution(network).DistanceSum + network.Order - 1);
        if (entries > Limits.RoutingEntries)
            throw new BudgetExceededException(
                $"the paths of a routing of {graph} list at least {entries:N0} vertices; the limit is {Limits.RoutingEntries:N0}"
            );
        var bounds = search.Best(new EdgeForwardingIndex());
        var routing = ForwardingIndex.RoutingOf(bounds, network);
        var report = RoutingValidator.Check(graph.Stored(new(0, WorkBudget.Unlimited)), routing.Paths);
        if (!report.IsValid || report.EdgeLoad.Greatest != bounds.Upper)
            throw new InternalErrorException(
                $"the validator does not confirm the routing of {graph} that the kernel accepted"
            );
        return (
            writer => SchemeWriter.Write(writer, routing.Paths),
            $"{SchemeWording.Figures(report)}; {Standing(bounds, "edge load")}"
        );
    }

    private static string Timed(Bounds bounds) =>
        $"{Phrases.Count(bounds.Upper, "step")}; {Standing(bounds, "number of steps")}";

    private static string Standing(Bounds bounds, string measure) =>
        bounds.IsExact
            ? "optimal"
            : $"not known to be optimal: the least possible {measure} is from {bounds.Lower} to {bounds.Upper}";

    private sealed record Searcher(Network Network, SolverSettings Settings, long Work)
    {
        public Bounds Best(Objective objective)
        {
            var budget = new WorkBudget(Calculator.DefaultBudget + Work);
            var optimum = new Optimum(objective, Network, Settings, budget);
            // The first scheme has an allowance of its own, and what it leaves is not passed on.
            budget.Spend(Math.Max(0, budget.Remaining - Work));
            return optimum.Settle();
        }
    }
}
