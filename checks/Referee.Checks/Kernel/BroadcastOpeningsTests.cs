using Referee.Checks.Solving;
using Referee.Kernel;
using Referee.Solving;

namespace Referee.Checks.Kernel;

public static class BroadcastOpeningsTests
{
    public static Test Tests =>
        Case("Kernel/BroadcastOpenings/rules out nothing that a played broadcast achieves", CompareWithPlay);

    private static void CompareWithPlay()
    {
        var sharp = 0;
        foreach (var network in BroadcastTimeTests.SmallNetworks(11))
        {
            var (graph, time) = (network.InKernel(), ExhaustiveBroadcast.Time(network));
            Assert.All([time, time + 1, int.MaxValue], steps => Assert.False(BroadcastOpenings.RuleOut(graph, steps)));
            sharp += BroadcastOpenings.RuleOut(graph, time - 1) ? 1 : 0;
        }
        Assert.InRange(sharp, 20, int.MaxValue);
    }
}
