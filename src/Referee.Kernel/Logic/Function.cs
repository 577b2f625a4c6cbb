namespace Referee.Kernel;

/// <summary>The names under which a value is bound: one name, or a pattern for each part of a tuple.</summary>
internal sealed record Pattern(string? Name, Pattern[] Parts)
{
    public static Pattern Of(Term variables) =>
        variables switch
        {
            Variable variable => new(variable.Name, []),
            (Word.Tuple, var parts) => new(null, Array.ConvertAll(parts, Of)),
            _ => throw new RejectedException($"{variables} is no pattern"),
        };

    /// <summary>New variables in the shape of this pattern.</summary>
    /// <param name="naming">Gives a variable's name, from that in the pattern.</param>
    public Term Fresh(Sort sort, Func<string, string>? naming = null)
    {
        if (Name is not null)
            return new Variable(naming?.Invoke(Name) ?? Name, sort);
        Require(sort.Kind == SortKind.Tuple && sort.Parts.Length == Parts.Length, "a pattern does not fit its value");
        return Application.Tuple([.. Parts.Zip(sort.Parts, (part, its) => part.Fresh(its, naming))]);
    }

    /// <summary>The part of a value that each name stands for.</summary>
    public IEnumerable<Term> Split(Term value) =>
        Name is not null ? [value] : Parts.SelectMany((part, i) => part.Split(PartOf(value, i)));

    public bool HasShapeOf(Pattern other) =>
        (Name is null) == (other.Name is null)
        && Parts.Length == other.Parts.Length
        && Parts.Zip(other.Parts).All(pair => pair.First.HasShapeOf(pair.Second));
}

/// <summary>A parameter: that at a position in the pattern of the function which is so many further out.</summary>
internal sealed class Bound : Term
{
    public Bound(int depth, int position, Sort sort)
        : base(sort, Word.None, [], 64 * depth + position + 7) =>
        (Depth, Position, OpenDepth) = (depth, position, depth + 1);

    public int Depth { get; }
    public int Position { get; }

    private protected override bool HasRootOf(Term other) =>
        other is Bound bound && (bound.Depth, bound.Position) == (Depth, Position);
}

/// <summary>A function that is written out. It is the only binder: quantifiers, sums and <c>let</c> take one.</summary>
internal sealed class Function : Term
{
    private Function(Pattern pattern, Sort parameter, Term body)
        : base(Sort.FunctionOf(parameter, body.Sort), Word.None, [body], 3) =>
        (Pattern, OpenDepth) = (pattern, Math.Max(0, body.OpenDepth - 1));

    public Pattern Pattern { get; }
    public Sort Parameter => Sort.Parts[0];

    /// <summary>The function of a variable, or of a tuple of distinct ones, that has this body.</summary>
    public static Function Of(Term variables, Term body)
    {
        var pattern = Pattern.Of(variables);
        Term[] leaves = [.. pattern.Split(variables)];
        Require(leaves.Distinct().Count() == leaves.Length, "a parameter is bound twice");
        Require(body.OpenDepth == 0, "a parameter has left its function");
        return new(pattern, variables.Sort, body.Rewrite(Abstracted));

        Term? Abstracted(Term part, int depth)
        {
            var position = part is Variable ? Array.IndexOf(leaves, part) : -1;
            if (position >= 0)
                return new Bound(depth, position, part.Sort);
            return part.HasVariables ? null : part;
        }
    }

    /// <summary>The body, with the parts of the argument for the parameters.</summary>
    public Term At(Term argument)
    {
        if (argument.Sort != Parameter)
            throw new RejectedException($"{argument} is not of sort {Parameter}");
        Require(OpenDepth == 0 && argument.OpenDepth == 0, "a parameter has left its function");
        Term[] values = [.. Pattern.Split(argument)];
        return Args[0]
            .Rewrite(
                (part, depth) =>
                    part.OpenDepth <= depth ? part
                    : part is Bound bound ? values[bound.Position]
                    : null
            );
    }

    private protected override bool HasRootOf(Term other) =>
        other is Function function && function.Pattern.HasShapeOf(Pattern);

    private protected override Term Copy(Term[] args) => new Function(Pattern, Parameter, args[0]);
}
