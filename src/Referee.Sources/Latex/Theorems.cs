using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>The theorem-like environments that a manuscript declares, and their numbers.</summary>
internal sealed class Theorems(Expander expander, Counters counters, Outline outline)
{
    private static readonly string[] AsideNames =
        "remark example algorithm definition note notation convention assumption construction problem question exercise case step".Split(
            ' '
        );

    // Publishers' classes declare these themselves.
    private static readonly string[] UsualNames =
        "theorem lemma corollary proposition conjecture claim definition remark example".Split(' ');

    private readonly Dictionary<string, (string Name, bool IsNumbered)> _declared = [];

    public bool TryRun(TexToken command)
    {
        if (command.Text is @"\newtheorem" or @"\spnewtheorem")
        {
            var numbered = !expander.Input.Accept("*");
            var (environment, shared) = (expander.Name(command), expander.OptionalName(command));
            Declare(command, environment, expander.Printed(command), numbered, shared, expander.OptionalName(command));
        }
        else if (command.Text == @"\declaretheorem")
            DeclareByOptions(command);
        else
            return false;
        return true;
    }

    /// <summary>The item that an environment starts, or null if it is not theorem-like.</summary>
    public ManuscriptItem? Begin(TexToken place, string environment, IReadOnlyList<string> labels)
    {
        var (name, number) = (Capitalised(environment), "");
        if (_declared.TryGetValue(environment, out var declared))
        {
            name = declared.Name;
            if (declared.IsNumbered)
            {
                counters.Step(place, environment);
                number = expander.The(place, environment);
            }
        }
        else if (UsualNames.Contains(environment))
        {
            outline.Remark(place, $@"no \newtheorem declares '{environment}', so its numbers are not known");
            number = "?";
        }
        else
            return null;
        var isAside = AsideNames.Intersect([environment.TrimEnd('*'), name.TrimEnd('s', '.').ToLowerInvariant()]).Any();
        return new(
            isAside ? ItemKind.Aside : ItemKind.Result,
            environment,
            name,
            number,
            labels,
            place.File,
            place.Line
        );
    }

    private static string Capitalised(string word) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(word);

    private void DeclareByOptions(TexToken command)
    {
        var (before, environment) = (expander.OptionalName(command), expander.Name(command));
        var options = $"{before},{expander.OptionalName(command)}"
            .Split(',')
            .Select(option => option.Split('=', 2, StringSplitOptions.TrimEntries))
            .ToList();
        Declare(
            command,
            environment,
            Option("name", "title", "heading") ?? Capitalised(environment),
            Option("numbered") != "no",
            Option("sibling", "numberlike", "sharenumber"),
            Option("numberwithin", "within", "parent")
        );

        string? Option(params string[] keys) => options.Find(option => keys.Contains(option[0]))?[^1].Trim('{', '}');
    }

    private void Declare(TexToken place, string environment, string name, bool numbered, string? shared, string? outer)
    {
        _declared[environment] = (name == "" ? Capitalised(environment) : name, numbered);
        if (shared is not null && shared != environment)
            counters.Alias(place, environment, shared);
        else if (outer is not null)
            counters.NumberWithin(place, environment, outer);
    }
}
