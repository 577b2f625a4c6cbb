namespace Referee.Kernel;

/// <summary>A step of a proof. It names the conditions of a <see cref="Sequent"/> by their positions.</summary>
internal abstract record Step
{
    private Step() { }

    /// <summary>Takes a connective apart, or names the witness of an existential condition.</summary>
    public sealed record Open(int Position) : Step;

    /// <summary>Two branches: the condition holds, or it does not.</summary>
    public sealed record Cut(Term Condition) : Step;

    /// <summary>Applies a universal condition to a value.</summary>
    public sealed record Use(int Position, Term Value) : Step;

    /// <summary>Adds an instance of one of the <see cref="Rules"/>.</summary>
    public sealed record Rule(string Name, Term[] Arguments) : Step;

    /// <summary>Adds that a function has equal values at two arguments, if they are equal.</summary>
    public sealed record Congruence(Term Function, Term Left, Term Right) : Step;

    /// <summary>
    /// Shows a property of the integers from some one on. Its branches deny the base (unless it is strong), deny the
    /// step, and go on with the property.
    /// </summary>
    public sealed record Induction(Term Property, Term From, bool IsStrong) : Step;

    /// <summary>A branch for each residue r, in which an integer variable x is replaced by modulus*x + r.</summary>
    public sealed record Residues(Variable Variable, int Modulus) : Step;

    /// <summary>Two branches: the first denies each literal, and the second goes on with their disjunction.</summary>
    public sealed record Learn(Term[] Literals) : Step
    {
        public Term Clause => Literals is [.. var others, var last] ? Chain(Word.Or, others, last) : False;
    }

    /// <summary>Adds each clause in turn without the literals that are denied. One with none left closes the branch.</summary>
    public sealed record Propagate(int[] Positions) : Step;

    /// <summary>Gives a term a name, under which later steps can write it.</summary>
    public sealed record Abbreviate(string Name, Term Term) : Step;

    /// <summary>Closes the branch: one condition denies the other.</summary>
    public sealed record Clash(int First, int Second) : Step;

    /// <summary>Closes the branch: multiples of comparisons add up to a false comparison of constants.</summary>
    public sealed record Combine(Summand[] Summands) : Step;

    /// <summary>Closes the branch: a condition without variables evaluates to false.</summary>
    public sealed record Evaluate(int Position) : Step;
}

/// <summary>A factor times the product of the comparisons at these positions.</summary>
internal sealed record Summand(Term Factor, int[] Positions);
