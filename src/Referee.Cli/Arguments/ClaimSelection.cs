using System.IO.Enumeration;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Cli.Arguments;

/// <summary>The paths and <c>--only</c> patterns by which a command names claims. Naming none is an error, never a pass.</summary>
internal sealed class ClaimSelection
{
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Claims files, or folders of them; with none, the bundled paper",
    };

    private readonly Option<string[]> _only = new("--only")
    {
        Description = "Take only the claims whose id matches, with * and ? as wildcards; may be repeated",
        HelpName = "GLOB",
    };

    public ClaimSelection(Command command)
    {
        command.Arguments.Add(_paths);
        command.Options.Add(_only);
    }

    public string[] Paths(ParseResult parsed) =>
        parsed.GetValue(_paths) is { Length: > 0 } given ? given : [BundledPaper()];

    public (Specification Specification, IReadOnlyList<Claim> Claims) Load(ParseResult parsed)
    {
        var paths = Paths(parsed);
        Dispatcher.RefuseUnknownOptions(paths, parsed.CommandResult.Command);
        var specification = Specification.Load(paths);
        var claims = specification.Claims;
        if (claims.Count == 0)
            throw new InputException($"error: there is no claim in {string.Join(", ", paths)}");
        var globs = parsed.GetValue(_only) ?? [];
        if (globs.FirstOrDefault(glob => !claims.Any(claim => Matches(glob, claim))) is { } idle)
            throw new InputException($"error: --only '{idle}' matches no claim{Suggest(idle, claims)}");
        return (
            specification,
            [.. claims.Where(claim => globs.Length == 0 || globs.Any(glob => Matches(glob, claim)))]
        );
    }

    private static bool Matches(string glob, Claim claim) =>
        FileSystemName.MatchesSimpleExpression(glob, claim.Id, ignoreCase: false);

    private static string Suggest(string glob, IReadOnlyList<Claim> claims)
    {
        var families = claims.Select(claim => $"{claim.Id.Split('.')[0]}.*").Distinct();
        return claims.Any(claim => Matches($"{glob}.*", claim))
            ? $"; did you mean '{glob}.*'?"
            : Spelling.Suggest(glob, claims.Select(claim => claim.Id).Concat(families));
    }

    // Named from the working folder where it lies below it, to keep messages and replay commands short.
    public static string BundledPaper()
    {
        var folder = RealPath.Of(Path.Combine(AppContext.BaseDirectory, "spec"));
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, folder);
        return relative.StartsWith("..", StringComparison.Ordinal) ? folder : relative;
    }
}
