using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.Json;

/// <summary>Values to and from the invariant round-trip text of the case files.</summary>
static class Values
{
    static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    static readonly Dictionary<string, Type> Types = new()
    {
        ["BigInteger"] = typeof(BigInteger),
        ["XmlConvert"] = typeof(System.Xml.XmlConvert),
        ["bool"] = typeof(bool),
        ["string"] = typeof(string),
    };

    public static Type TypeNamed(string name) => Types.TryGetValue(name, out var type)
        ? type
        : Types[name] = Type.GetType($"System.{name}") ?? Type.GetType($"System.Globalization.{name}", true)!;

    public static object? Read(JsonElement typed)
    {
        var name = typed.Text("type")!;
        if (name == "Null") return null;
        var value = typed.GetProperty("value");
        if (name == "String[]") return value.EnumerateArray().Select(item => item.Text()).ToArray();
        if (name == "Int32[]") return value.EnumerateArray().Select(item => item.GetInt32()).ToArray();
        var text = value.Text()!;
        return name switch
        {
            "CultureInfo" => CultureInfo.GetCultureInfo(text),
            "BigInteger" => BigInteger.Parse(text, Invariant),
            "Date" => DateTimeOffset.Parse(text, Invariant).UtcDateTime.ToLocalTime(),
            "DateTime" => ReadDateTime(text),
            "DateTimeOffset" => DateTimeOffset.Parse(text, Invariant),
            "DateOnly" => DateOnly.Parse(text, Invariant),
            "TimeOnly" => TimeOnly.Parse(text, Invariant),
            "TimeSpan" => TimeSpan.Parse(text, Invariant),
#if NETCOREAPP2_1
            // This runtime reads some texts one bit off, and has no text for negative zero, so floats travel as bits.
            "Double" => BitConverter.Int64BitsToDouble(long.Parse(text, Invariant)),
            "Single" => (float)BitConverter.Int64BitsToDouble(long.Parse(text, Invariant)),
#endif
            "Guid" => Guid.Parse(text),
            "TimeZoneInfo" => TimeZoneInfo.FindSystemTimeZoneById(text),
            _ when TypeNamed(name).IsEnum => Enum.Parse(TypeNamed(name), text),
            _ => Convert.ChangeType(text, TypeNamed(name), Invariant),
        };
    }

    // An offset only marks the value as local: the clock reading stays as written.
    static DateTime ReadDateTime(string text) => text[^6] is '+' or '-'
        ? DateTime.SpecifyKind(DateTime.Parse(text[..^6], Invariant), DateTimeKind.Local)
        : DateTime.Parse(text, Invariant, DateTimeStyles.RoundtripKind);

    public static string? Write(object? value) => value switch
    {
        null => null,
        string text => text,
#if NETCOREAPP2_1
        double or float => BitConverter.DoubleToInt64Bits(Convert.ToDouble(value)).ToString(Invariant),
#endif
        DateTimeKind or MidpointRounding or StringComparison => value.ToString(),
        Enum choice => choice.ToString("D"),
        TimeZoneInfo zone => zone.Id,
        Calendar calendar => calendar.GetType().Name,
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", Invariant),
        IEnumerable items => string.Join('|', items.Cast<object>().Select(Write)),
        _ => Convert.ToString(value, Invariant),
    };
}
