namespace Referee.Algebra.Splitting;

/// <summary>
/// Arithmetic modulo one odd number, on residues held in whatever form is fastest at its size; the default value is
/// zero. The implementations are structs, so that generic code over them is compiled without virtual calls.
/// </summary>
internal interface IResidues<T>
    where T : struct
{
    BigInteger Modulus { get; }

    /// <summary>The units of work in one multiplication and the additions that go with it.</summary>
    long ProductCost { get; }

    T From(BigInteger value);

    BigInteger GcdWithModulus(T value);

    T Add(in T a, in T b);

    T Subtract(in T a, in T b);

    T Multiply(in T a, in T b);
}
