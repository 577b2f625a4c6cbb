using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Language.Words;

/// <summary>
/// The types of a word, read from its declaration. A type is <c>number</c>, <c>truth</c>, <c>eisenstein</c>,
/// <c>text</c>, any other name for an opaque value (<c>graph</c>, <c>group</c>), <c>[item]</c>, <c>(a, b)</c> or
/// <c>(a, b) -> result</c>. <c>T</c> and <c>U</c> stand for any type, and <c>D</c> for any that can be compared.
/// A parameter may also be a <c>vertex</c> (a number, an Eisenstein-Jacobi integer or a pair of coordinates) or a
/// <c>map</c> (a function from a vertex number or two coordinates to a vertex). A final <c>..</c> repeats the last
/// parameter, and a constant is declared as <c>rho -> eisenstein</c>.
/// </summary>
internal sealed record Signature(IReadOnlyList<ClaimType> Parameters, bool Repeats, ClaimType Result)
{
    private static readonly ClaimType Vertex = ClaimType.Named("vertex");
    private static readonly ClaimType Point = ClaimType.TupleOf(ClaimType.Number, ClaimType.Number);

    /// <summary>A type variable that only the result has, if any. It would make the word a cast to every type.</summary>
    public string? UndeterminedVariable { get; } =
        VariablesIn(Result).Except(Parameters.SelectMany(VariablesIn)).FirstOrDefault();

    public static Signature Parse(string declaration)
    {
        var tokens = new TokenCursor(new("declaration", declaration));
        List<ClaimType> parameters = [];
        var repeats = false;
        tokens.Name();
        if (tokens.Accept("("))
        {
            while (!(repeats = tokens.Accept("..")))
            {
                tokens.Name();
                tokens.Expect(":");
                parameters.Add(Type(tokens));
                if (!tokens.Accept(","))
                    break;
            }
            tokens.Expect(")");
        }
        tokens.Expect("->");
        return new(parameters, repeats, Type(tokens));
    }

    public bool Takes(int count) => Repeats ? count >= Parameters.Count : count == Parameters.Count;

    public ClaimType Parameter(int position) => Parameters[Math.Min(position, Parameters.Count - 1)];

    /// <summary>Whether an argument fits a parameter, widening the type variables as it needs.</summary>
    public static bool Fits(ClaimType parameter, ClaimType argument, Dictionary<string, ClaimType> variables)
    {
        if (argument.IsNothing)
        {
            foreach (var variable in VariablesIn(parameter))
                variables.TryAdd(variable, ClaimType.Nothing);
            return true;
        }
        if (IsVariable(parameter))
        {
            var joined = ClaimType.Join(variables.GetValueOrDefault(parameter.Name, ClaimType.Nothing), argument);
            variables[parameter.Name] = joined ?? argument;
            return joined is not null && (parameter.Name != "D" || joined.IsData);
        }
        switch (parameter.Name)
        {
            case "vertex":
                return Fits(ClaimType.Eisenstein, argument, variables) || Fits(Point, argument, variables);
            case "map":
                return argument is { IsFunction: true, Parts.Count: 2 or 3 }
                    && argument.Parts.SkipLast(1).All(part => part == ClaimType.Number)
                    && Fits(Vertex, argument.Parts[^1], variables);
            case "eisenstein" when argument == ClaimType.Number:
                return true;
            default:
                return parameter.Name == argument.Name
                    && parameter.Parts.Count == argument.Parts.Count
                    && parameter.Parts.Zip(argument.Parts).All(pair => Fits(pair.First, pair.Second, variables));
        }
    }

    /// <summary>A variable that no argument has met yet is a number, as the parameter of any other function is.</summary>
    public static ClaimType Substitute(ClaimType type, Dictionary<string, ClaimType> variables) =>
        IsVariable(type)
            ? variables.GetValueOrDefault(type.Name, ClaimType.Number)
            : type.WithParts(type.Parts.Select(part => Substitute(part, variables)));

    /// <summary>The type at which a word receives an argument that fits. A vertex stays in the form that it has.</summary>
    public static ClaimType Received(
        ClaimType parameter,
        ClaimType argument,
        Dictionary<string, ClaimType> variables
    ) =>
        parameter.Name switch
        {
            _ when IsVariable(parameter) => variables[parameter.Name],
            "vertex" => argument.FilledFrom(argument.IsTuple ? Point : ClaimType.Number),
            "map" when argument.IsNothing => ClaimType.FunctionOf([ClaimType.Number], ClaimType.Number),
            "map" => ClaimType.FunctionOf(argument.Parts.SkipLast(1), Received(Vertex, argument.Parts[^1], variables)),
            _ => parameter.WithParts(
                parameter.Parts.Select(
                    (part, i) => Received(part, argument.IsNothing ? argument : argument.Parts[i], variables)
                )
            ),
        };

    private static bool IsVariable(ClaimType type) => type.Name is "T" or "U" or "D";

    private static IEnumerable<string> VariablesIn(ClaimType type) =>
        IsVariable(type) ? [type.Name] : type.Parts.SelectMany(VariablesIn);

    private static ClaimType Type(TokenCursor tokens)
    {
        if (tokens.Accept("["))
        {
            var item = Type(tokens);
            tokens.Expect("]");
            return ClaimType.ListOf(item);
        }
        if (!tokens.Accept("("))
            return ClaimType.Named(tokens.Name().Identifier);
        var parts = tokens.Separated(() => Type(tokens));
        tokens.Expect(")");
        return tokens.Accept("->") ? ClaimType.FunctionOf(parts, Type(tokens)) : ClaimType.TupleOf(parts);
    }
}
