namespace Referee.Cli.Commands;

/// <summary><c>referee completion</c>: a script, made from the commands themselves, that completes without starting Referee.</summary>
internal sealed class CompletionCommand : Command
{
    private readonly Argument<string> _shell = new Argument<string>("SHELL")
    {
        HelpName = "bash|zsh|fish",
    }.AcceptOnlyFromAmong("bash", "zsh", "fish");

    public CompletionCommand(Terminal terminal)
        : base("completion", "Print the completion script for bash, zsh or fish")
    {
        Arguments.Add(_shell);
        SetAction(parsed =>
        {
            var commands = parsed.RootCommandResult.Command.Subcommands;
            terminal.Output.Write(
                parsed.GetRequiredValue(_shell) switch
                {
                    "fish" => Fish(commands),
                    "zsh" => $"autoload -U +X bashcompinit && bashcompinit\n{Bash(commands)}",
                    _ => Bash(commands),
                }
            );
        });
    }

    private static string Bash(IList<Command> commands)
    {
        var values =
            from command in commands
            from option in command.Options
            where option.ValueType != typeof(bool)
            select $"    \"{command.Name} {option.Name}\") words='{Choices(option)}' ;;";
        var options = commands.Select(command =>
            $"    \"{command.Name} -\"*) words='{string.Join(' ', command.Options.Select(option => option.Name))} --help' ;;"
        );
        var arguments = commands
            .Where(command => Choices(command) != "")
            .Select(command => $"    \"{command.Name} {command.Name}\") words='{Choices(command)}' ;;");
        return $$"""
            _referee() {
              local current=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} words=''
              if ((COMP_CWORD == 1)); then
                words='{{string.Join(' ', commands.Select(command => command.Name))}} --help --version'
              elif [[ $current == -* ]]; then
                case "$command $current" in
            {{string.Join('\n', options)}}
                esac
              else
                case "$command ${COMP_WORDS[COMP_CWORD - 1]}" in
            {{string.Join('\n', values.Concat(arguments))}}
                esac
              fi
              COMPREPLY=($(compgen -W "$words" -- "$current"))
            }
            complete -o default -F _referee referee

            """;
    }

    private static string Fish(IList<Command> commands)
    {
        var lines = commands.SelectMany(command =>
        {
            var within = $"-n '__fish_seen_subcommand_from {command.Name}'";
            return command
                .Options.Select(option =>
                    $"{within} -l {option.Name[2..]} -d {Quoted(option.Description)}{Takes(option)}"
                )
                .Prepend($"-n __fish_use_subcommand -f -a {command.Name} -d {Quoted(command.Description)}")
                .Concat(Choices(command) is not "" and var words ? [$"{within} -a '{words}'"] : []);
        });
        return string.Concat(lines.Select(line => $"complete -c referee {line}\n"));

        static string Takes(Option option) =>
            option.ValueType == typeof(bool) ? ""
            : Choices(option) is not "" and var words ? $" -x -a '{words}'"
            : " -r";

        static string Quoted(string? text) => $"'{text?.Replace(@"\", @"\\").Replace("'", @"\'")}'";
    }

    private static string Choices(Option option) => Choices(option.HelpName);

    private static string Choices(Command command) => Choices(command.Arguments.FirstOrDefault()?.HelpName);

    // The choices are what the help shows in place of a value.
    private static string Choices(string? placeholder) =>
        placeholder is not null && placeholder.Contains('|') ? placeholder.Replace('|', ' ') : "";
}
