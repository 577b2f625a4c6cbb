using System.Xml.Linq;
using Referee.Cli;

namespace Referee.Checks.Cli;

/// <summary>An audit as a step of a GitHub workflow, among the files that earlier commands left.</summary>
public static class WorkflowTests
{
    private const string Broken = Claims.Holds + "claim c assert 1 <\n  < 2\n";

    public static Test Tests => Group("Cli/Workflow", [InStep("the step's summary is added to", step =>
                {
                    step.Write("summary", "Built.");
                    step.Audit(Claims.Holds, "--markdown", step.PathOf("summary"));
                    step.Audit(Broken, "--markdown", step.PathOf("./summary"));
                    Assert.Matches(
                        @"(?s)\ABuilt\.\n\n## Referee: 1 claim.*\n## Referee: .* an error.*a\.claims:3:3",
                        step.Read("summary")
                    );
                }), InStep("any other summary is replaced", step =>
                {
                    step.Audit(Claims.Holds, "--markdown", step.Write("other.md", "Built."));
                    Assert.StartsWith("## Referee", step.Read("other.md"));
                }), InStep("a syntax error is annotated at its place", step =>
                {
                    var run = step.Audit(Broken);
                    Assert.Matches(
                        @"\A::error file=a\.claims,line=3,col=3,title=[^:]*::.*error: expected.*%0A.*\n\z",
                        run.Output
                    );
                    Assert.Equal(2, run.Status);
                    Assert.Equal("", step.Audit(Broken, "--github", "false").Output);
                }), InStep("that annotation stays out of data", step =>
                {
                    var run = step.Audit(Broken, "--json", "-");
                    Assert.Equal("", run.Output);
                    Assert.StartsWith("::error file=a.claims", run.Error);
                }), ReplacesJUnit("a syntax error", Broken, "a.claims:3:3"), ReplacesJUnit("a selection of no claim", Claims.Holds, "matches no claim", "--only", "x"), ReplacesJUnit("a mistake in the options", Claims.Holds, "--seed cannot be", "--seed", "x"), InStep("an error overwrites nothing that could be an input", step =>
                {
                    Assert.Equal(2, step.Audit(Broken, "--junit", step.Write("t.csv", "N\n1\n")).Status);
                    Assert.Equal(2, step.Audit(Broken, "--markdown", step.PathOf("a.claims")).Status);
                    Assert.Equal(("N\n1\n", Broken), (step.Read("t.csv"), step.Read("a.claims")));
                }), InStep("the annotations past ten are counted", step =>
                {
                    Assert.Equal(10, Annotations(10).Length);
                    var many = Annotations(13);
                    Assert.Equal(10, many.Count(line => line.StartsWith("::error ", StringComparison.Ordinal)));
                    Assert.Matches(@"\A::warning title=3 more claims.*: c11, c12, c13\z", many[^1]);

                    string[] Annotations(int count)
                    {
                        var claims = Enumerable.Range(1, count).Select(i => $"claim c{i} assert {i} < 0\n");
                        return
                        [
                            .. step.Audit(string.Concat(claims))
                                .Output.Split('\n')
                                .Where(line => line is [':', ':', ..]),
                        ];
                    }
                })]);

    private static Test ReplacesJUnit(string name, string claims, string cause, params string[] options) =>
        InStep($"{name} replaces a green JUnit file", step =>
        {
            Assert.Equal(0, step.Audit(Claims.Holds, "--junit", step.PathOf("report")).Status);
            Assert.Equal(2, step.Audit(claims, ["--junit", step.PathOf("report"), .. options]).Status);
            var root = XElement.Parse(step.Read("report"));
            Assert.Equal((1, 1), ((int)root.Attribute("tests"), (int)root.Attribute("errors")));
            Assert.Contains(cause, Assert.Single(root.Descendants("error")).Value);
        });

    private static Test InStep(string name, Action<Scratch> body) => Case(name, () =>
        {
            using var scratch = new Scratch();
            body(scratch);
        });

    private static string Read(this Scratch step, string name) => File.ReadAllText(step.PathOf(name));

    private static Command Audit(this Scratch step, string claims, params string[] options) =>
        Command.Capture(terminal =>
            Program.Run(
                ["audit", step.Write("a.claims", claims), "--profile", "quick", .. options],
                terminal with
                {
                    IsGitHubLog = true,
                    Workspace = step.Folder,
                    StepSummary = step.PathOf("summary"),
                }
            )
        );
}
