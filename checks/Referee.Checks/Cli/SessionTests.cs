using System.Text.RegularExpressions;

namespace Referee.Checks.Cli;

/// <summary>
/// Runs the examples of a page in order. A block whose opening line ends in a file name is saved under that name, and a
/// <c>console</c> block must show what its commands print.
/// </summary>
public static class SessionTests
{
    public static Test Tests =>
        Group("Cli/Sessions", Session("README.md"), Session("docs/tutorial.md"), Session("docs/mutation.md"));

    private static Test Session(string page) => Case($"{page} prints what it shows", () =>
        {
            using var scratch = new Scratch();
            var commands = 0;
            var text = File.ReadAllText(Places.InRepository(page));
            Generated.AssertCurrent(page, Regex.Replace(text, @"(?ms)^```(\w+)(?: (\S+))?\n(.*?)^```", Perform));
            Assert.True(commands > 0);

            string Perform(Match block)
            {
                if (block.Groups[2].Success)
                    scratch.Write(block.Groups[2].Value, block.Groups[3].Value);
                if (block.Groups[1].Value != "console")
                    return block.Value;
                var steps = Regex.Matches(block.Groups[3].Value, @"(?m)^\$ \./(.*)$");
                commands += steps.Count;
                return $"```console\n{string.Concat(steps.Select(step => $"{step.Value}\n{Shell.Run($"{step.Groups[1].Value} 2>&1", scratch.Folder).Output}"))}```";
            }
        });
}
