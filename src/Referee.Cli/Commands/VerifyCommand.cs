using System.Collections.Concurrent;
using System.IO.Enumeration;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;

namespace Referee.Cli.Commands;

/// <summary><c>referee verify</c>: has the kernel check certificates, or a refutation of a formula in DIMACS.</summary>
internal sealed class VerifyCommand : Command
{
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Certificates, or folders with *.json and *.json.gz files below them",
    };

    private readonly Option<string> _cnf = new("--cnf") { Description = "A formula in DIMACS", HelpName = "FILE" };

    private readonly Option<string> _proof = new("--proof")
    {
        Description = "Its refutation: LRAT or DRAT, text or binary",
        HelpName = "FILE",
    };

    private readonly Terminal _terminal;

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check certificates, or a SAT refutation, with the kernel alone")
    {
        _terminal = terminal;
        Arguments.Add(_paths);
        Options.Add(_cnf);
        Options.Add(_proof);
        SetAction(parsed => (int)Run(parsed.GetValue(_paths) ?? [], parsed.GetValue(_cnf), parsed.GetValue(_proof)));
    }

    private ExitStatus Run(string[] paths, string? cnf, string? proof)
    {
        if (paths.FirstOrDefault(path => path is ['-', _, ..] && !Path.Exists(path)) is { } option)
            throw new InputException($"error: {Dispatcher.Unknown(option, this)}");
        return (paths, cnf, proof) switch
        {
            ([_, ..], null, null) => VerifyAll([.. paths.SelectMany(Certificates).DistinctBy(Path.GetFullPath)]),
            ([], not null, not null) => Show(Judge(proof, () => Refutation(cnf, proof))),
            _ => throw new InputException(
                "error: give either certificates, or both --cnf and --proof\nSee 'referee verify --help'."
            ),
        };
    }

    private ExitStatus VerifyAll(string[] files)
    {
        List<ExitStatus> statuses =
        [
            .. Partitioner
                .Create(files, loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .WithMergeOptions(ParallelMergeOptions.NotBuffered)
                .Select(file => Judge(file, () => Statements(file)))
                .AsEnumerable()
                .Select(Show),
        ];
        var unread = Count(ExitStatus.BadInput) is > 0 and var count ? $", {count:N0} unreadable" : "";
        _terminal.WriteLine($"{Count(ExitStatus.Success):N0} valid, {Count(ExitStatus.Unexpected):N0} invalid{unread}");
        return statuses.Max();

        int Count(ExitStatus wanted) => statuses.Count(status => status == wanted);
    }

    private static IEnumerable<string> Certificates(string path)
    {
        if (!Directory.Exists(path))
            return File.Exists(path) ? [path] : throw InputException.In(path, "no such file or folder");
        // Nothing is passed over in silence, save linked folders, which could lead in circles.
        var everything = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            IgnoreInaccessible = false,
            AttributesToSkip = 0,
        };
        var files = new FileSystemEnumerable<string>(path, (ref entry) => entry.ToSpecifiedFullPath(), everything)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return files.Where(CertificateFile.HasItsExtension).Order(StringComparer.Ordinal).ToList() is [_, ..] found
            ? found
            : throw InputException.In(path, "there is no certificate (*.json or *.json.gz) in this folder");
    }

    private static string[] Statements(string file)
    {
        var theorem = Theorem.Verify(CertificateFile.Read(file));
        return
        [
            .. theorem.Established.Select(fact => $"establishes {fact}"),
            .. theorem.Assumed.Select(fact => $"assumes {fact}"),
        ];
    }

    private static string[] Refutation(string cnf, string proof)
    {
        var format = ProofFile.Check(ProofFile.ReadFormula(cnf), proof, WorkBudget.Unlimited);
        return [$"establishes that {cnf} is unsatisfiable: by a proof in {format.ToString().ToUpperInvariant()}"];
    }

    private static Judgement Judge(string file, Func<string[]> check)
    {
        try
        {
            return new(ExitStatus.Success, [$"{file}: valid", .. check().Select(statement => $"  {statement}")]);
        }
        catch (RejectedException rejection)
        {
            return new(ExitStatus.Unexpected, [$"{file}: INVALID: {rejection.Message}"]);
        }
        catch (InputException failure)
        {
            return new(ExitStatus.BadInput, [failure.Message]);
        }
    }

    private ExitStatus Show(Judgement judgement)
    {
        Array.ForEach(
            judgement.Lines,
            judgement.Status == ExitStatus.BadInput ? _terminal.Complain : _terminal.WriteLine
        );
        return judgement.Status;
    }

    private sealed record Judgement(ExitStatus Status, string[] Lines);
}
