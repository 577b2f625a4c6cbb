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

    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exit with 3 if a value or a premise is still assumed",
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
        Options.Add(_strict);
        Options.Add(_cnf);
        Options.Add(_proof);
        SetAction(parsed =>
            (int)Run(
                parsed.GetValue(_paths) ?? [],
                parsed.GetValue(_claims) ?? [],
                parsed.GetValue(_strict),
                parsed.GetValue(_cnf),
                parsed.GetValue(_proof)
            )
        );
    }

    private ExitStatus Run(string[] paths, string[] claims, bool isStrict, string? cnf, string? proof)
    {
        Dispatcher.RefuseUnknownOptions(paths, this);
        var current = claims is [] ? null : new CurrentClaims(Specification.Load(claims));
        return (paths, cnf, proof) switch
        {
            ([_, ..], null, null) => VerifyAll(
                [.. paths.SelectMany(Certificates).DistinctBy(Path.GetFullPath)],
                current,
                isStrict
            ),
            ([], not null, not null) when current is null => Show(Judge(proof, () => Refutation(cnf, proof))).Status,
            _ => throw new InputException(
                "error: give either certificates, or both --cnf and --proof\nSee 'referee verify --help'."
            ),
        };
    }

    private ExitStatus VerifyAll(string[] files, CurrentClaims? current, bool isStrict)
    {
        List<Judgement> judgements =
        [
            .. Partitioner
                .Create(files, loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .Select(file => Judge(file, () => Verified(file, current))),
        ];
        var together = new ProofSet(Theorems());
        foreach (var (i, file) in files.Index())
            if (judgements[i].Theorem is { } theorem && together.IsCircular(theorem))
                judgements[i] = Invalid(file, $"its premises rest on claim {theorem.Claim!.Id} itself");
        var proofs = new ProofSet(Theorems());
        judgements.ForEach(judgement => Show(judgement));
        foreach (var line in TheoremWording.OfPremises(proofs))
            _terminal.WriteLine(line);
        var assuming = isStrict
            ? Theorems().Count(theorem => theorem.Assumed.Count + proofs.OpenPremises(theorem).Count > 0)
            : 0;
        var unread = Count(ExitStatus.BadInput) is > 0 and var count ? $", {count:N0} unreadable" : "";
        var assumed = assuming > 0 ? $"; {assuming:N0} still {(assuming == 1 ? "assumes" : "assume")} something" : "";
        _terminal.WriteLine(
            $"{Count(ExitStatus.Success):N0} valid, {Count(ExitStatus.Unexpected):N0} invalid{unread}{assumed}"
        );
        var status = judgements.Max(judgement => judgement.Status);
        return status == ExitStatus.Success && assuming > 0 ? ExitStatus.Inconclusive : status;

        int Count(ExitStatus wanted) => judgements.Count(judgement => judgement.Status == wanted);

        IEnumerable<Theorem> Theorems() => judgements.Select(judgement => judgement.Theorem).OfType<Theorem>();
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

    private static Judgement Invalid(string file, string cause) =>
        new(ExitStatus.Unexpected, [$"{file}: INVALID: {cause}"]);

    private static Judgement Judge(string file, Func<Judgement> check)
    {
        try
        {
            return check();
        }
        catch (RejectedException rejection)
        {
            return Invalid(file, rejection.Message);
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
