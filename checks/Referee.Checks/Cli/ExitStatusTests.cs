using Referee.Cli.Hosting;
using Referee.Foundation;
using static Referee.Checks.Cli.Claims;

namespace Referee.Checks.Cli;

/// <summary>Every outcome and every kind of failure has its exit status; 2 wins over 1, and 1 over 3.</summary>
public static class ExitStatusTests
{
    public static Test Tests =>
        Group(
            "Cli/ExitStatus",
            Exits(0, Holds + Euler, "2 claims: 1 proved, 1 refuted; all as expected"),
            Exits(1, Refuted, "unexpected: bad.squares: refuted, expected holds"),
            Exits(1, Survives, "unexpected: survivor: proved, expected refuted"),
            Exits(1, Unproved, "unexpected: unproved: holds, expected proved"),
            Exits(2, Error, "unexpected: broken: error, expected holds"),
            Exits(3, Vacuous, "unexpected: empty: vacuous, expected holds"),
            Exits(3, Undecided, "unexpected: huge: undecided, expected holds"),
            Exits(1, Vacuous + Refuted + Holds, "3 claims: 1 proved, 1 refuted, 1 vacuous; 2 not as expected"),
            Exits(2, Refuted + Error + Vacuous, "3 claims: 1 refuted, 1 vacuous, 1 error; 3 not as expected"),
            Reports(new InputException("a:1: error: no"), "a:1: error: no"),
            Reports(new UndefinedException("no value"), "error: no value"),
            Reports(new BudgetExceededException("too far"), "error: too far"),
            Reports(new IOException("disk full"), "error: disk full"),
            Reports(new InternalErrorException("paths disagree"), "internal error: paths disagree"),
            Reports(new InvalidOperationException("oops"), "internal error: oops (InvalidOperationException)")
        );

    private static Test Exits(int status, string claims, string summary) => Case($"{status} for {summary}", () =>
        {
            var run = Command.Audit(claims);
            Assert.Contains($"\n{summary}", run.Output);
            Assert.Equal((status, ""), (run.Status, run.Error));
        });

    private static Test Reports(Exception failure, string message) => Case($"2 for {failure.GetType().Name}", () =>
        {
            var failing = new System.CommandLine.Command("fail");
            failing.SetAction(int (_) => throw failure);
            Assert.Equal(
                new(2, "", $"{message}\n"),
                Command.Capture(terminal => Dispatcher.Run(["fail"], terminal, [failing]))
            );
        });
}
