using System.Text.Json;
using Referee.Kernel;

namespace Referee.Solving;

/// <summary>
/// A fact in the kernel's format, with what the kernel made of it. Every bound in this project is read off one of
/// these, so no search and no solver is trusted.
/// </summary>
public sealed record CheckedFact(JsonElement Json, IReadOnlyList<Fact> Facts)
{
    /// <param name="fact">An object with the fields of a rule, such as <c>new { rule = "colouring", graph, colours }</c>.</param>
    /// <exception cref="InternalErrorException">The kernel rejects it.</exception>
    public static CheckedFact Of(object fact, WorkBudget budget)
    {
        try
        {
            return Read(JsonSerializer.SerializeToElement(fact), budget);
        }
        catch (RejectedException rejection)
        {
            throw new InternalErrorException($"the kernel rejects what a search found: {rejection.Message}");
        }
    }

    /// <exception cref="RejectedException">The kernel rejects it.</exception>
    public static CheckedFact Read(JsonElement json, WorkBudget budget)
    {
        budget.Spend(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(json).Length);
        return new(json, Fact.Check(json));
    }
}

/// <summary>Networks as the kernel knows them.</summary>
public static class KernelGraphs
{
    /// <summary>The <c>graph</c> field of a fact.</summary>
    /// <exception cref="BudgetExceededException">The network is too large for the kernel.</exception>
    public static JsonElement Described(this Network network) =>
        JsonSerializer.SerializeToElement<object>(
            network switch
            {
                _ when network.Order > Graph.LargestOrder => throw new BudgetExceededException(
                    $"{network} is past the kernel's limit of {Graph.LargestOrder:N0} vertices"
                ),
                LatticeNetwork { Generator: var (x, y) } lattice => new
                {
                    family = lattice.Family == LatticeFamily.Gaussian ? "gaussian" : "ej",
                    x = (int)x,
                    y = (int)y,
                },
                _ => new
                {
                    family = "circulant",
                    order = (int)network.Order,
                    jumps = ((Circulant)network).Jumps.Select(jump => (int)jump),
                },
            }
        );

    /// <summary>The kernel's own copy, for which it builds its formulas.</summary>
    public static Graph InKernel(this Network network) => Graph.Read(network.Described());
}
