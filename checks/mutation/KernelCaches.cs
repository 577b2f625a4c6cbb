using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Referee.Kernel;

namespace Referee.Mutation;

/// <summary>What the kernel computes once in a process. Each mutant must compute it anew, or it would go untested.</summary>
internal static class KernelCaches
{
    private const BindingFlags Private = BindingFlags.NonPublic | BindingFlags.Static;

    /// <summary>Runs the static initialisers, which cannot run again. No mutant may be active.</summary>
    public static void Initialise()
    {
        foreach (var type in typeof(Theorem).Assembly.GetTypes().Where(type => !type.ContainsGenericParameters))
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
    }

    public static void Renew()
    {
        Cache(typeof(Evaluator), "Meanings").Clear();
        Cache(typeof(Rules), "Read").Clear();
        var rows = Cache(typeof(Signatures), "Rows");
        var sections = typeof(Signatures).GetProperties(Private).Where(one => one.PropertyType == typeof(Signature[]));
        rows.Clear();
        foreach (var row in sections.SelectMany(section => (Signature[])section.GetValue(null)))
            rows.Add(row.Word, row);
    }

    private static IDictionary Cache(Type type, string name) =>
        (IDictionary)type.GetField(name, Private).GetValue(null);
}
