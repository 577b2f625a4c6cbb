using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Cli;

/// <summary>What people expect of any command-line tool: help, a version, completion, watching, and one output everywhere.</summary>
public static class ComfortTests
{
    public static Test Tests =>
        Group("Cli/Comforts", Case("every command's help has an example, whose options it has", () =>
            {
                var overview = Command.Run("--help").Output;
                var commands = Regex
                    .Matches(overview.Split("Commands:")[1].Split("Examples:")[0], @"(?m)^  ([a-z]+)\b")
                    .Select(match => match.Groups[1].Value)
                    .ToList();
                Assert.Contains("audit", commands);
                foreach (var command in commands)
                {
                    var help = Command.Run(command, "--help").Output.Split("Examples:");
                    Assert.Contains($"referee {command} ", help[1]);
                    Assert.All(Regex.Matches(help[1], "--[a-z-]+"), option => Assert.Contains(option.Value, help[0]));
                }
            }), Case("--version prints a version", () => Assert.Matches(@"\A\d+\.\d+\.\d+\S*\n\z", Shell.Run("referee --version").Output)), Case("bash completes commands, options and their choices", () =>
            {
                using var scratch = new Scratch();
                var script = scratch.Write("completion", Command.Run("completion", "bash").Output);
                Assert.Equal(
                    ["audit", "--profile", "quick", "gossip", ""],
                    new[] { "au", "audit --pro", "audit --profile q", "scheme go", "audit --json x" }.Select(Completed)
                );

                string Completed(string typed) =>
                    Subprocess
                        .Run(
                            Places.Program("bash"),
                            [
                                "-c",
                                """. "$1"; COMP_WORDS=(referee $2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _referee; printf %s "${COMPREPLY[*]}" """,
                                "bash",
                                script,
                                typed,
                            ]
                        )
                        .Output;
            }), Case("--watch audits again after each change, and outlives a mistake", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("a.claims", "claim first assert 1 < 2");
                const string Script = """
                    dotnet "$PROGRAM" audit a.claims --watch >log 2>&1 & watcher=$!
                    await() { for _ in $(seq 1200); do [ "$(grep -c "$1" log)" -ge "$2" ] && return; sleep 0.1; done; }
                    await watching 1; echo 'claim second assert' >next; mv next a.claims
                    await watching 2; echo 'claim third assert 2 < 1' >next; mv next a.claims
                    await watching 3; kill -TERM $watcher; wait $watcher; echo "status $?"; cat log
                    """;
                Assert.Matches(
                    "(?s)status 1.*proved +first.*expected an expression.*REFUTED +third",
                    Shell.Run(Script, scratch.Folder).Output
                );
            }), Case("the output is the same under any locale", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("a.claims", "claim TITLE forall n in -1.. assert n < 1234.5");
                var outputs = new[] { "C", "de_DE.UTF-8", "tr_TR.UTF-8", "ar_SA.UTF-8" }.Select(locale =>
                    Shell.Run($"export LC_ALL={locale}; referee audit a.claims --json - 2>&1", scratch.Folder).Output
                );
                Assert.Contains("1,237 cases", Assert.Single(outputs.Distinct()));
            }), Case("the TextMate grammar colours every keyword and domain", () =>
            {
                var grammar = JsonNode.Parse(
                    File.ReadAllText(Places.InRepository("editors/vscode/claims.tmLanguage.json"))
                );
                var patterns = grammar["patterns"]
                    .AsArray()
                    .Select(rule => (string)rule["match"])
                    .OfType<string>()
                    .ToList();
                Assert.All(Lexer.Keywords.Concat(DomainWord.All.Select(domain => domain.Name)), word =>
                    Assert.Contains(patterns, pattern => Regex.IsMatch($"{word} x", $@"\A(?:{pattern})"))
                );
                Assert.DoesNotContain(patterns, pattern => Regex.IsMatch("modulus", pattern));
            }));
}
