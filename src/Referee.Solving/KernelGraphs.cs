using System.Text.Json;
using Referee.Kernel;

namespace Referee.Solving;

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
