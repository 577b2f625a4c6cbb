using Referee.Language.Syntax;
using Referee.Sources.Tables;

namespace Referee.Language.Checking;

/// <summary><c>table("file.csv", "column", ...)</c> is a constant: the list of the file's rows, read when the claim is checked.</summary>
internal static class TableConstant
{
    public const string Word = "table";
    private const string JumpsField = "jumps";
    private const string LineField = "line";

    // What a row of circulants offers, whatever its columns are called. Null where the table lacks the column.
    private static readonly Dictionary<string, Func<TableRow, Value?>> CirculantFields = new()
    {
        ["order"] = row => (Value)row.Order,
        [JumpsField] = row => Value.List(row.Jumps),
        ["diameter"] = row => row.Diameter is { } diameter ? diameter : (Value?)null,
        ["mean"] = row => row.Mean is { } mean ? mean.Value : (Value?)null,
        ["tolerance"] = row => row.Mean is { } mean ? mean.WidestError : (Value?)null,
        [LineField] = row => (Value)row.Line,
    };

    public static Term.Constant Check(Expr.Call call, Module module)
    {
        if (call.Arguments.Count == 0 || !call.Arguments.All(argument => argument is Expr.Text))
            throw call.Span.Error(
                "'table' takes the name of a file, then any names of columns, each in quotation marks"
            );
        List<string> texts = [.. call.Arguments.Cast<Expr.Text>().Select(text => text.Value)];
        var path = Path.Combine(Path.GetDirectoryName(module.File.Source.Path) ?? "", texts[0]);
        List<string> names = texts.Count > 1 ? texts[1..] : ["order", JumpsField, "diameter", "mean"];
        var table = module.Loader.Tables.GetOrAdd(string.Join('\n', names.Prepend(path)), _ =>
            Read(call, path, names, module.Loader.Sources)
        );
        return table with { Span = call.Span };
    }

    private static Term.Constant Read(Expr.Call call, string path, List<string> names, SourceFiles sources)
    {
        if (!sources.Exists(path))
            throw call.Arguments[0].Span.Error($"there is no file {path}");
        var content = sources.Read(path, Limits.TableBytes, TableText.Legacy);
        var columns = names.Contains(JumpsField)
            ? CirculantColumns(call.Span, path, content, names)
            : PlainColumns(path, content, names);
        if (columns is [var (type, cells)])
            return new(call.Span, ClaimType.ListOf(type), Value.List(cells));
        var rows = columns[0].Cells.Select((_, i) => Value.Tuple([.. columns.Select(column => column.Cells[i])]));
        return new(
            call.Span,
            ClaimType.ListOf(ClaimType.TupleOf(columns.Select(column => column.Type))),
            Value.List([.. rows])
        );
    }

    private static List<(ClaimType Type, Value[] Cells)> CirculantColumns(
        Span span,
        string path,
        string content,
        List<string> names
    )
    {
        var kept = names.FindAll(name => !CirculantFields.ContainsKey(name));
        var table = CirculantTable.Parse(path, content, new() { Kept = kept });
        if (table.Unreadable is [var first, ..])
            throw new InputException(first.Message);
        RequireOneOrder(path, table, kept);
        return names.ConvertAll(name =>
            CirculantFields.TryGetValue(name, out var read)
                ? (
                    name == JumpsField ? ClaimType.ListOf(ClaimType.Number) : ClaimType.Number,
                    [.. table.Rows.Select(row => read(row) ?? throw Lacking(name))]
                )
                : TypedColumn([.. table.Rows.Select(row => row.Kept[kept.IndexOf(name)])])
        );

        InputException Lacking(string name) =>
            span.Error(
                $"{path} has no column for the {name}; name those that you need, as in table(\"...\", \"order\", \"jumps\")"
            );
    }

    private static List<(ClaimType Type, Value[] Cells)> PlainColumns(string path, string content, List<string> names)
    {
        var kept = names.FindAll(name => name != LineField);
        if (kept.Count == 0)
            throw InputException.In(path, $"name a column of the table besides \"{LineField}\"");
        var rows = TableText.Columns(path, content, kept);
        if (rows.Count == 0)
            throw InputException.In(path, "the table has no rows");
        return names.ConvertAll(name =>
            name == LineField
                ? (ClaimType.Number, [.. rows.Select(row => (Value)row.Line)])
                : TypedColumn([.. rows.Select(row => row.Cells[kept.IndexOf(name)])])
        );
    }

    // A claim that asks for the column of orders by its own name can compare the two itself.
    private static void RequireOneOrder(string path, CirculantTable table, List<string> kept)
    {
        var column = table.Columns.FirstOrDefault(column => column.Role == "order");
        if (column is null || kept.Contains(column.Name, StringComparer.OrdinalIgnoreCase))
            return;
        if (table.Rows.FirstOrDefault(row => row.StatedOrder != row.Order) is { } row)
            throw InputException.At(
                path,
                row.Line,
                $"the signature has the order {row.Order}, but the column {column.Name} has {row.StatedOrder}"
            );
    }

    private static (ClaimType, Value[]) TypedColumn(List<TableCell> cells) =>
        cells[0].Number is null
            ? (ClaimType.Text, [.. cells.Select(cell => Value.Wrap(cell.Text))])
            : (ClaimType.Number, [.. cells.Select(cell => (Value)cell.Number!.Value)]);
}
