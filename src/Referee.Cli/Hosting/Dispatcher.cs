using System.CommandLine.Parsing;
using Referee.Language.Syntax;

namespace Referee.Cli.Hosting;

/// <summary>Parses a command line and runs its command. The one place where a failure becomes a message and a status.</summary>
internal static class Dispatcher
{
    public static int Run(string[] arguments, Terminal terminal, IReadOnlyList<Command> commands)
    {
        var status = (int)ExitStatus.BadInput;
        var thread = new Thread(RunOrReport, Limits.StackBytes);
        thread.Start();
        thread.Join();
        return status;

        void RunOrReport()
        {
            try
            {
                status = Invoke(arguments, terminal, commands);
            }
            catch (Exception failure)
            {
                Report(failure, terminal);
            }
        }
    }

    private static int Invoke(string[] arguments, Terminal terminal, IReadOnlyList<Command> commands)
    {
        var root = new RootCommand(
            "Audits mathematical claims about circulant, Eisenstein-Jacobi and Gaussian networks."
        );
        root.Directives.Clear();
        foreach (var command in commands)
            root.Subcommands.Add(command);
        // `@name` is a file's name here, and `-h+1` is an expression.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(arguments.Length > 0 ? arguments : ["--help"], syntax);
        var configuration = new InvocationConfiguration
        {
            Output = arguments.Length > 0 ? terminal.Output : terminal.Error,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        var status = new FailureReports(parsed, terminal).Around(() =>
            parsed.Errors.Count > 0 ? throw Mistake(parsed) : parsed.Invoke(configuration)
        );
        if (parsed.Action is System.CommandLine.Help.HelpAction)
            foreach (var line in HelpExamples.For(parsed.CommandResult.Command).Prepend("Examples:"))
                (arguments.Length > 0 ? terminal.Output : terminal.Error).WriteLine(line);
        return arguments.Length > 0 ? status : (int)ExitStatus.BadInput;
    }

    /// <summary>A misspelt option is parsed as a path; this tells it from a file whose name has a dash in front.</summary>
    public static void RefuseUnknownOptions(IEnumerable<string> paths, Command command)
    {
        if (paths.FirstOrDefault(path => path is ['-', _, ..] && !Path.Exists(path)) is { } option)
            throw new InputException($"error: {Unknown(option, command)}");
    }

    /// <summary>The error for a word that is none of a command's options or subcommands.</summary>
    public static string Unknown(string word, Command command)
    {
        var known = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(sub => sub.Name));
        var kind =
            word.StartsWith("--", StringComparison.Ordinal) ? "unknown option"
            : command.Subcommands.Count > 0 ? "unknown command"
            : "unexpected argument";
        return $"{kind} '{word}'{Spelling.Suggest(word.Split('=')[0], known)}";
    }

    /// <summary>What the user is told of a failure.</summary>
    public static string Message(Exception failure) =>
        failure switch
        {
            InputException => failure.Message,
            UndefinedException or BudgetExceededException or IOException or UnauthorizedAccessException =>
                $"error: {failure.Message}",
            OutOfMemoryException => "error: out of memory",
            InternalErrorException => $"internal error: {failure.Message}",
            _ => $"internal error: {failure.Message} ({failure.GetType().Name})",
        };

    private static InputException Mistake(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        // A misspelt option is taken for an argument, and it is its value that is left over.
        var stray = parsed
            .Tokens.Where(token => token is { Type: TokenType.Argument, Value: ['-', '-', >= 'a' and <= 'z', ..] })
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        var cause = parsed.UnmatchedTokens.Count > 0 ? Unknown(stray.First(), command) : parsed.Errors[0].Message;
        var name = command is RootCommand ? "referee" : $"referee {command.Name}";
        return new($"error: {cause}\nSee '{name} --help'.");
    }

    private static void Report(Exception failure, Terminal terminal)
    {
        try
        {
            terminal.Complain(Message(failure));
        }
        catch (Exception unwritable) when (unwritable is IOException or UnauthorizedAccessException)
        {
            // Standard error is closed or full: the exit status is all that can be said.
        }
    }
}
