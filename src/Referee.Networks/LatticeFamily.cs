namespace Referee.Networks;

/// <summary>The ring of which a <see cref="LatticeNetwork"/> is a quotient.</summary>
public enum LatticeFamily
{
    /// <summary>Z[rho], the triangular lattice, with six units.</summary>
    EisensteinJacobi,

    /// <summary>Z[i], the square lattice, with four units.</summary>
    Gaussian,
}
