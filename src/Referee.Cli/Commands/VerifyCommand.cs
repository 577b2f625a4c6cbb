using System.Collections.Concurrent;
using System.IO.Enumeration;
using Referee.Audit.Certifying;
using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Kernel;
using Referee.Language;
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

    private readonly Option<string[]> _claims = new("--claims")
    {
        Description = "Require the statements to be those of a claims file or folder; may be repeated",
        HelpName = "FILE_OR_FOLDER",
    };

    private readonly Option<string> _cnf = CheckedOption.File("--cnf", "A formula in DIMACS");

    private readonly Option<string> _proof = CheckedOption.File(
        "--proof",
        "Its refutation: LRAT or DRAT, text or binary"
    );

    private readonly Terminal _terminal;

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check certificates, or a SAT refutation, with the kernel alone")
    {
        _terminal = terminal;
        Arguments.Add(_paths);
        Options.Add(_claims);
        Options.Add(_cnf);
        Options.Add(_proof);
        SetAction(parsed =>
            (int)Run(
                parsed.GetValue(_paths) ?? [],
                parsed.GetValue(_claims) ?? [],
                parsed.GetValue(_cnf),
                parsed.GetValue(_proof)
            )
        );
    }

    private ExitStatus Run(string[] paths, string[] claims, string? cnf, string? proof)
    {
        Dispatcher.RefuseUnknownOptions(paths, this);
        var current = claims is [] ? null : new CurrentClaims(Specification.Load(claims));
        return (paths, cnf, proof) switch
        {
            ([_, ..], null, null) => VerifyAll(
                [.. paths.SelectMany(Certificates).DistinctBy(Path.GetFullPath)],
                current
            ),
            ([], not null, not null) when current is null => Show(Judge(proof, () => Refutation(cnf, proof))).Status,
            _ => throw new InputException(
                "error: give either certificates, or both --cnf and --proof\nSee 'referee verify --help'."
            ),
        };
    }

    private ExitStatus VerifyAll(string[] files, CurrentClaims? current)
    {
        List<Judgement> judgements =
        [
            .. Partitioner
                .Create(files, loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .WithMergeOptions(ParallelMergeOptions.NotBuffered)
                .Select(file => Judge(file, () => Verified(file, current)))
                .AsEnumerable()
                .Select(Show),
        ];
        foreach (var line in TheoremWording.OfPremises([.. judgements.Select(j => j.Theorem).OfType<Theorem>()]))
            _terminal.WriteLine(line);
        var unread = Count(ExitStatus.BadInput) is > 0 and var count ? $", {count:N0} unreadable" : "";
        _terminal.WriteLine($"{Count(ExitStatus.Success):N0} valid, {Count(ExitStatus.Unexpected):N0} invalid{unread}");
        return judgements.Max(judgement => judgement.Status);

        int Count(ExitStatus wanted) => judgements.Count(judgement => judgement.Status == wanted);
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

    private static Judgement Verified(string file, CurrentClaims? current)
    {
        var theorem = Theorem.Verify(CertificateFile.Read(file));
        current?.Require(theorem);
        return Valid(file, TheoremWording.Of(theorem), theorem);
    }

    private static Judgement Refutation(string cnf, string proof)
    {
        var format = ProofFile.Check(ProofFile.ReadFormula(cnf), proof, WorkBudget.Unlimited);
        return Valid(
            proof,
            [$"establishes that {cnf} is unsatisfiable: by a proof in {format.ToString().ToUpperInvariant()}"]
        );
    }

    private static Judgement Valid(string file, IEnumerable<string> lines, Theorem? theorem = null) =>
        new(ExitStatus.Success, [$"{file}: valid", .. lines.Select(line => $"  {line}")], theorem);

    private static Judgement Judge(string file, Func<Judgement> check)
    {
        try
        {
            return check();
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

    private Judgement Show(Judgement judgement)
    {
        Array.ForEach(
            judgement.Lines,
            judgement.Status == ExitStatus.BadInput ? _terminal.Complain : _terminal.WriteLine
        );
        return judgement;
    }

    private sealed record Judgement(ExitStatus Status, string[] Lines, Theorem? Theorem = null);
}
