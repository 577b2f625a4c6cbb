using Referee.Audit.Sharing;
using Referee.Cli.Arguments;

namespace Referee.Cli.Commands;

/// <summary><c>referee merge</c>: the result that one run would have given, from those of its shards.</summary>
internal sealed class MergeCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "The --json files of all the shards, in any order",
        Arity = ArgumentArity.OneOrMore,
    };

    public MergeCommand(Terminal terminal)
        : base("merge", "Join the results of shards, and print the verdicts")
    {
        Arguments.Add(_files);
        var run = new RunArguments(this);
        SetAction(parsed =>
        {
            var files = parsed.GetRequiredValue(_files);
            var journal = JournalFile.Merge(files);
            return (int)run.Run(parsed, terminal, journal, journal.Options, files).Status;
        });
    }
}
