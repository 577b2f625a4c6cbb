namespace Referee.Foundation;

/// <summary>Every limit of size and nesting outside the kernel. docs/limits.md is generated from this file.</summary>
public static class Limits
{
    // Claims

    /// <summary>Bytes in a claims file.</summary>
    public const int ClaimsFileBytes = 4 << 20;

    /// <summary>Words, numbers and signs in a claims file.</summary>
    public const int ClaimsFileTokens = 500_000;

    /// <summary>Brackets, conditionals and prefix operators inside one another.</summary>
    public const int Nesting = 200;

    /// <summary>Height of an expression with its definitions expanded; each operator of a chain adds one.</summary>
    public const int ExpressionHeight = 1_000;

    /// <summary>Operations in one claim with its definitions expanded.</summary>
    public const int ExpressionSize = 200_000;

    /// <summary>Operations in all the claims and definitions of one run.</summary>
    public const int SpecificationSize = 2_000_000;

    /// <summary>Names that it takes to write out the type of a value.</summary>
    public const int TypeSize = 200;

    /// <summary>Variables and clauses of one claim.</summary>
    public const int Clauses = 500;

    /// <summary>Files that import one another in a chain, and folders inside one another that are searched for claims; deeper folders are passed over.</summary>
    public const int ImportDepth = 50;

    /// <summary>Claims that use one another in a chain.</summary>
    public const int PremiseDepth = 200;

    /// <summary>Digits of a number written in a file.</summary>
    public const int LiteralDigits = 10_000;

    // Manuscripts and formulas

    /// <summary>Bytes in one file of a manuscript.</summary>
    public const int ManuscriptBytes = 8 << 20;

    /// <summary>Characters that a manuscript reads, a file counting each time that it is included.</summary>
    public const int ManuscriptCharacters = 16 << 20;

    /// <summary>Files of a manuscript that include one another in a chain.</summary>
    public const int IncludeDepth = 50;

    /// <summary>Groups, environments or expansions of macros inside one another.</summary>
    public const int TexNesting = 200;

    /// <summary>Tokens that the macros of one manuscript produce.</summary>
    public const int MacroTokens = 3_000_000;

    /// <summary>Characters in a label, a printed number or the name of a macro that is built from other macros.</summary>
    public const int TexNameLength = 1_000;

    /// <summary>Counters of one manuscript.</summary>
    public const int TexCounters = 256;

    /// <summary>Rows of one displayed formula.</summary>
    public const int DisplayRows = 1_000;

    /// <summary>Tokens of one displayed formula, with all its rows.</summary>
    public const int DisplayTokens = 500_000;

    /// <summary>Tokens of an equation that is read as a formula.</summary>
    public const int FormulaTokens = 10_000;

    /// <summary>Groups, fractions and sums inside one another in a formula.</summary>
    public const int FormulaNesting = 50;

    // Tables and schemes

    /// <summary>Bytes of a table of circulants, or of a table that a claim ranges over.</summary>
    public const int TableBytes = 64 << 20;

    /// <summary>Lines of a CSV file within which its header must stand.</summary>
    public const int CsvHeaderLine = 100;

    /// <summary>Characters in the header of a CSV file, or in a line above it.</summary>
    public const int CsvHeaderLength = 1 << 16;

    /// <summary>Names in the header of a CSV file. A line with more is not taken for one.</summary>
    public const int CsvColumns = 2_000;

    /// <summary>Characters in a row of a CSV file.</summary>
    public const int CsvRowLength = 1 << 23;

    /// <summary>Characters of a decimal in a table, and the size of its exponent.</summary>
    public const int DecimalLength = 400;

    /// <summary>Vertices of a graph whose gossip or routing is written or checked row by row: under 10^8 pairs.</summary>
    public const int AllPairsOrder = 10_000;

    /// <summary>Vertices on all the paths of a routing that is written out.</summary>
    public const long RoutingEntries = 1_000_000_000;

    // Certificates and proofs

    /// <summary>Bytes of a certificate, unpacked.</summary>
    public const int CertificateBytes = 256 << 20;

    /// <summary>Bytes of a DIMACS formula, or of its proof.</summary>
    public const int SatFileBytes = 250_000_000;

    /// <summary>Literals and hints that are kept for one SAT proof, before it is trimmed.</summary>
    public const int ProofNumbers = 100_000_000;

    /// <summary>Values that the certificate of a counterexample takes from the oracles.</summary>
    public const int AssumedValues = 2_000;

    // Runs

    /// <summary>Threads of one audit.</summary>
    public const int Jobs = 1_024;

    /// <summary>Bytes of stack for a thread that evaluates, which is ample for the tallest expression.</summary>
    public const int StackBytes = 64 << 20;

    /// <summary>Shards of one audit.</summary>
    public const int Shards = 100_000;

    /// <summary>Bytes of a checkpoint or of a shard's result.</summary>
    public const int JournalBytes = 128 << 20;

    /// <summary>Variants of one claim, with those of its definitions.</summary>
    public const int Variants = 5_000;

    // Values

    /// <summary>Bits of a computed number.</summary>
    public const int NumberBits = 1 << 20;

    /// <summary>Items of a list.</summary>
    public const int ListLength = 10_000_000;

    /// <summary>Bits in a computed list of divisors, roots or units: its length times the bits of its bound.</summary>
    public const long ListBits = 1L << 31;

    /// <summary>The heights, added up, of functions that are called inside one another.</summary>
    public const int CallHeight = 2_000;

    /// <summary>Steps of one scan that checks a computed list for completeness. Past it, only the listed items are checked.</summary>
    public const long RecheckSteps = 5_000_000;

    // Graphs

    /// <summary>Vertices of a graph that is searched.</summary>
    public const int SearchOrder = 1_000_000_000;

    /// <summary>Vertices of a graph whose distances are listed, at four bytes each.</summary>
    public const int DistanceTableOrder = 250_000_000;

    /// <summary>Vertices of a graph that is stored vertex by vertex: for the oracles, or for a broadcast scheme.</summary>
    public const int StoredOrder = 5_000_000;

    /// <summary>Arcs of a stored graph, or entries of all the stored permutations of a group.</summary>
    public const int StoredEntries = 50_000_000;

    /// <summary>Automorphisms of a group that are listed as preserving a connection set.</summary>
    public const int StabiliserSize = 1_000_000;

    /// <summary>Arcs of a graph whose gossip time or forwarding indices are bounded.</summary>
    public const int TrafficArcs = 60_000_000;

    /// <summary>Vertices of a graph whose first routing is improved by a search. Past it, the first routing stands.</summary>
    public const int BalancedOrder = 100_000;

    /// <summary>Steps in the paths that a search for a routing holds at once.</summary>
    public const int RoutingSteps = 20_000_000;

    /// <summary>Steps in all the paths of a routing that treats its sources differently.</summary>
    public const int UnevenRoutingSteps = 100_000_000;

    // Output

    /// <summary>Vertices and edges, added up, of a graph that is exported.</summary>
    public const int ExportedItems = 100_000_000;

    /// <summary>Vertices of a graph that is written as graph6, which takes n^2/12 bytes.</summary>
    public const int Graph6Order = 50_000;

    /// <summary>The Frobenius circulants of one order that are listed, times the bits of that order.</summary>
    public const int ListedOrderBits = 5_000_000;

    /// <summary>Diameter of a graph that is drawn as a tessellation.</summary>
    public const int TessellationDiameter = 20;

    /// <summary>Vertices of a graph that is drawn as a ring.</summary>
    public const int RingOrder = 100;

    /// <summary>Vertices of a graph that is drawn to explain a counterexample. Past it, there is no picture.</summary>
    public const int IllustratedOrder = 400;

    /// <summary>Characters of one value, note or line that a result or a report shows. The rest is cut.</summary>
    public const int ExcerptLength = 2_000;

    /// <summary>Bytes in each of the three parts of a job summary, of which GitHub shows at most 1 MiB. Further claims are only counted.</summary>
    public const int SummaryPartBytes = 300_000;
}
