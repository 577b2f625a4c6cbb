using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>The theorem-like environments that a manuscript declares, and their numbers.</summary>
internal sealed class Theorems(Expander expander, MacroTable macros, Counters counters, Outline outline)
{
    private static readonly string[] AsideNames =
        "remark example algorithm definition note notation convention assumption construction problem question exercise case step".Split(
            ' '
        );

    private static readonly string[] ResultNames = "theorem lemma corollary proposition conjecture claim".Split(' ');

    // Publishers' classes declare these themselves.
    private static readonly string[] UsualNames = [.. ResultNames, "definition", "remark", "example"];

    private readonly TexInput _input = expander.Input;
    private readonly Dictionary<string, Declaration> _declared = [];

    public static bool NamesResult(string word) => ResultNames.Contains(word.ToLowerInvariant());

    public bool Knows(string environment) => _declared.ContainsKey(environment) || UsualNames.Contains(environment);

    public bool TryRun(TexToken command)
    {
        switch (command.Text)
        {
            case @"\newtheorem" or @"\renewtheorem" or @"\spnewtheorem" or @"\newdefinition" or @"\newproclaim":
            case @"\newframedtheorem" or @"\newshadedtheorem":
                DeclareByArguments(command);
                break;
            case @"\newmdtheoremenv" or @"\mdtheorem":
                _input.Optional(command);
                DeclareByArguments(command);
                break;
            case @"\declaretheorem":
                DeclareByOptions(command);
                break;
            case @"\newtcbtheorem" or @"\NewTcbTheorem":
                DeclareBox(command);
                break;
            default:
                return false;
        }
        return true;
    }

    /// <summary>The item that an environment starts, or null if it is not theorem-like.</summary>
    public ManuscriptItem? Begin(TexToken place, string environment)
    {
        if (_declared.TryGetValue(environment, out var declared))
        {
            if (declared.IsNumbered)
                counters.Step(place, environment);
            return Item(place, environment, declared.IsNumbered ? expander.The(place, environment) : "");
        }
        // Several packages give each environment a starred twin without a number.
        if (environment is [.. var twin, '*'] && Knows(twin))
            return Item(place, twin, "") with { Environment = environment };
        if (!UsualNames.Contains(environment))
            return null;
        outline.Remark(place, $@"no \newtheorem declares '{environment}', so its numbers are not known");
        return Item(place, environment, "?");
    }

    /// <summary>The item that a counter numbers when it is stepped by hand, or null if its name does not tell.</summary>
    public ManuscriptItem? NumberedByHand(TexToken place, string counter) =>
        counter == "equation" ? ManuscriptItem.Equation(counter, expander.The(place, counter), [], place)
        : Knows(counter) || AsideNames.Contains(counter) ? Item(place, counter, expander.The(place, counter))
        : null;

    /// <summary>Takes the arguments of a box that has its label as the last of them.</summary>
    public string? LabelArgument(TexToken place, string environment)
    {
        if (_declared.GetValueOrDefault(environment)?.LabelPrefix is not { } prefix)
            return null;
        _input.Optional(place);
        _input.Argument(place);
        return expander.Name(place) is not "" and var marker ? prefix + marker : null;
    }

    private static string Capitalised(string word) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(word);

    // The heading is printed at each use, since it may be a macro that is defined later or anew.
    private ManuscriptItem Item(TexToken place, string environment, string number)
    {
        var heading = _declared.GetValueOrDefault(environment)?.Heading ?? [];
        var name = expander.Printed(place, heading) is not "" and var printed ? printed : Capitalised(environment);
        var isAside = AsideNames.Intersect([environment.TrimEnd('*'), name.TrimEnd('s', '.').ToLowerInvariant()]).Any();
        return new(isAside ? ItemKind.Aside : ItemKind.Result, environment, name, number, [], place.File, place.Line);
    }

    private void DeclareByArguments(TexToken command)
    {
        var numbered = !_input.Accept("*");
        var (environment, shared) = (expander.Name(command), expander.OptionalName(command));
        Declare(command, environment, new(_input.Argument(command), numbered), shared, expander.OptionalName(command));
    }

    private void DeclareByOptions(TexToken command)
    {
        var (before, environments) = (_input.Optional(command) ?? [], expander.Name(command));
        var options = new Options([.. before, command.As(","), .. _input.Optional(command) ?? []]);
        foreach (var environment in environments.Split(',', StringSplitOptions.TrimEntries))
            Declare(
                command,
                environment,
                new(options["name", "title", "heading"] ?? [], Text(command, options["numbered"]) != "no"),
                Text(command, options["sibling", "numberlike", "sharenumber"]),
                Text(command, options["numberwithin", "within", "parent"])
            );
    }

    private void DeclareBox(TexToken command)
    {
        var (options, environment) = (new Options(_input.Optional(command)), expander.Name(command));
        var (heading, _, prefix) = (_input.Argument(command), _input.Argument(command), expander.Name(command));
        _input.Ledger.AddCarrier($@"\{environment}");
        Declare(
            command,
            environment,
            new(heading, IsNumbered: true, prefix == "" ? "" : $"{prefix}:"),
            Text(command, options["use counter from", "use counter"]),
            Text(command, options["number within"])
        );
    }

    private string? Text(TexToken command, List<TexToken>? value) =>
        value is null ? null : expander.Text(command, value);

    private void Declare(TexToken place, string environment, Declaration declaration, string? shared, string? outer)
    {
        _declared[environment] = declaration;
        macros.Forget($@"\{environment}");
        macros.Forget($@"\end{environment}");
        if (shared is not null && shared != environment)
            counters.Alias(place, environment, shared);
        else if (outer is not null)
            counters.NumberWithin(place, environment, outer);
        else if (declaration.IsNumbered)
            counters.Set(place, environment, 0);
    }

    /// <param name="LabelPrefix">What stands before the label that an argument gives; null if none does.</param>
    private sealed record Declaration(List<TexToken> Heading, bool IsNumbered, string? LabelPrefix = null);
}
