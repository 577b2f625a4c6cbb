using Referee.Language.Checking;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language;

/// <summary>Claims files, parsed and checked together with the files that they import.</summary>
public sealed class Specification
{
    public const string Extension = ".claims";
    private const int MostErrorsShown = 20;

    private readonly Dictionary<string, Claim> _byId = [];

    private Specification(ModuleLoader loader, IReadOnlyList<Module> roots, Vocabulary vocabulary)
    {
        (Vocabulary, Sources, Roots) = (
            vocabulary,
            loader.Sources,
            [.. roots.Select(module => module.File.Source.Path)]
        );
        List<string> errors = [];
        long size = 0;
        foreach (var module in loader.Modules)
        {
            // A mistake in a definition would otherwise be reported again at every use.
            var before = errors.Count;
            foreach (var definition in module.File.Definitions)
                Attempt(definition.Name.Span, checker => checker.CheckDefinition(definition, module));
            foreach (var claim in errors.Count == before ? module.File.Claims : [])
                Attempt(claim.Id.Span, checker => Add(checker.CheckClaim(claim, module)));
        }
        if (errors.Count > 0)
            throw new InputException(string.Join("\n", errors));
        ClaimReferences.Check(_byId);
        Files = [.. loader.Modules.Select(module => module.File)];
        Claims = [.. roots.SelectMany(module => module.File.Claims).Select(claim => _byId[claim.Id.Identifier])];

        void Attempt(Span place, Action<Checker> check)
        {
            var checker = new Checker(vocabulary);
            try
            {
                check(checker);
            }
            catch (InputException error)
            {
                // A mistake that only the uses of a definition show has one first line, whichever use it is.
                if (!errors.Exists(earlier => earlier.Split('\n')[0] == error.Message.Split('\n')[0]))
                    errors.Add(error.Message);
            }
            if ((size += checker.Size) > Limits.SpecificationSize)
                errors.Add(
                    place
                        .Error($"the files expand to more than the limit of {Limits.SpecificationSize:N0} operations")
                        .Message
                );
            if (errors.Count >= MostErrorsShown || size > Limits.SpecificationSize)
                throw new InputException(string.Join("\n", errors));
        }
    }

    /// <summary>The claims of the files that were named, in their order. Those only imported are left out.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>Every file that was read, imported ones too.</summary>
    public IReadOnlyList<FileSyntax> Files { get; }

    /// <summary>The files that were named, with folders listed out.</summary>
    public IReadOnlyList<string> Roots { get; }

    public SourceFiles Sources { get; }

    public Vocabulary Vocabulary { get; }

    /// <summary>Any claim by its id, an imported one too.</summary>
    public Claim this[string id] => _byId[id];

    /// <summary>Loads files, and folders with all the claims files below them.</summary>
    /// <exception cref="InputException">Every mistake that was found, up to twenty.</exception>
    public static Specification Load(
        IEnumerable<string> paths,
        Vocabulary? vocabulary = null,
        SourceFiles? sources = null
    )
    {
        var loader = new ModuleLoader(sources);
        List<Module> roots = [.. (sources is null ? paths.SelectMany(FilesAt) : paths).Select(loader.Load).Distinct()];
        return new(loader, roots, vocabulary ?? Vocabulary.Standard);
    }

    /// <summary>Loads a text as if it were the file at that path.</summary>
    public static Specification Parse(string text, string path = "claims", Vocabulary? vocabulary = null)
    {
        var loader = new ModuleLoader();
        return new(loader, [loader.Load(new SourceText(path, text))], vocabulary ?? Vocabulary.Standard);
    }

    /// <summary>Checks an expression that may use the definitions of the given files and folders.</summary>
    public static CheckedExpression ParseExpression(
        string text,
        IEnumerable<string>? definitionPaths = null,
        Vocabulary? vocabulary = null
    )
    {
        var source = new SourceText("expression", text);
        var loader = new ModuleLoader();
        var module = new Module(new(source, null, [], [], []), loader);
        module.Imports.AddRange((definitionPaths ?? []).SelectMany(FilesAt).Select(loader.Load));
        return new Checker(vocabulary ?? Vocabulary.Standard).CheckExpression(
            FileParser.ParseExpression(source),
            module
        );
    }

    /// <summary>
    /// The definitions of one file, each as a function to be read, not applied: its parameters have the type
    /// <see cref="ClaimType.Nothing"/>, as only a use gives them types.
    /// </summary>
    public static IEnumerable<(DefinitionSyntax Syntax, Term.Lambda Function)> Definitions(
        string path,
        Vocabulary vocabulary
    )
    {
        var module = new ModuleLoader().Load(path);
        return module.File.Definitions.Select(definition =>
            (definition, new Checker(vocabulary).CheckDefinition(definition, module))
        );
    }

    private static IEnumerable<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
            return [path];
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            MaxRecursionDepth = Limits.ImportDepth,
        };
        List<string> files =
        [
            .. Directory.EnumerateFiles(path, $"*{Extension}", options).Order(StringComparer.Ordinal),
        ];
        return files.Count > 0 ? files : throw InputException.In(path, $"this folder has no {Extension} file");
    }

    private void Add(Claim claim)
    {
        if (!_byId.TryAdd(claim.Id, claim))
            throw claim.Syntax.Id.Span.Error(
                $"the id '{claim.Id}' is already used at {_byId[claim.Id].Syntax.Span.Place}"
            );
    }
}
