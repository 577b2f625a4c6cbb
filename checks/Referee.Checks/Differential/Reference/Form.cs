namespace Referee.Checks.Differential.Reference;

/// <summary>An expression of the claim language, in a tree that shares nothing with the product's.</summary>
internal abstract record Form
{
    public sealed record Literal(string Text, object Value) : Form;

    public sealed record Name(string Text) : Form;

    /// <summary>An operator by its symbol, with <c>..</c> for a range and <c>[]</c> for an index.</summary>
    public sealed record Operation(string Symbol, params Form[] Operands) : Form;

    /// <summary><c>a &lt; b &lt;= c</c>, as two comparisons that share an operand.</summary>
    public sealed record Chain(Operation First, Operation Second) : Form;

    /// <summary>A use of a word, a definition or a function in a variable.</summary>
    public sealed record Call(string Function, params Form[] Arguments) : Form;

    public sealed record If(Form Condition, Form Then, Form Else) : Form;

    public sealed record Items(bool IsTuple, params Form[] Parts) : Form;

    public sealed record Let(Binder Binder, Form Body) : Form;

    public sealed record Lambda(string[] Parameters, Form Body) : Form;

    /// <param name="InRing">Whether an empty sum or product is an Eisenstein-Jacobi integer.</param>
    public sealed record Aggregate(string Kind, Binder[] Binders, Form Where, Form Body, bool InRing) : Form;

    /// <summary>A number where the language takes it for an Eisenstein-Jacobi integer. The text does not show it.</summary>
    public sealed record Promoted(Form Operand) : Form;
}

/// <summary>One name, or several that take a tuple apart, and the value or the list that they are bound to.</summary>
internal sealed record Binder(string[] Names, Form Source);

internal sealed record Definition(string Name, string[] Parameters, Form Body);
