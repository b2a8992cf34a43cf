using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

/// <summary>Idioms of C# that have a function of their own in the library.</summary>
static class PortIdioms
{
    static object?[] Arguments(JsonElement question) => [.. question.GetProperty("args").EnumerateArray().Select(Operations.Evaluate)];

    /// <summary>A generic <c>Create…</c> method of a whole-number type.</summary>
    [Operation("createInteger")]
    public static object? CreateInteger(JsonElement question)
    {
        var value = Arguments(question)[0]!;
        var method = Values.TypeNamed(question.Text("type")!).GetMethod(question.Text("method")!)!;
        return Values.Write(method.MakeGenericMethod(value.GetType()).Invoke(null, [value]));
    }

    /// <summary><c>format</c> is what the compiler makes of the interpolated string.</summary>
    [Operation("interpolate")]
    public static object? Interpolate(JsonElement question) =>
        FormattableStringFactory.Create(question.Text("format")!, Arguments(question)).ToString(Operations.Culture(question));

    [Operation("formatValue")]
    public static object? FormatValue(JsonElement question)
    {
        var value = Arguments(question)[0];
        return value is IFormattable formattable
            ? formattable.ToString(question.Text("format"), Operations.Culture(question))
            : value?.ToString() ?? "";
    }

    /// <summary>What a constructor of an exception keeps. An argument of the type "Exception" is the inner one.</summary>
    [Operation("createError")]
    public static object? CreateError(JsonElement question)
    {
        object?[] arguments = [.. question.GetProperty("args").EnumerateArray()
            .Select(argument => argument.Text("type") == "Exception" ? new Exception(argument.Text("value")) : Values.Read(argument))];
        var error = (Exception)Activator.CreateInstance(Values.TypeNamed(question.Text("type")!), arguments)!;
        var culture = error as CultureNotFoundException;
        return string.Join('|',
            culture is null ? error.Message : error.Message.Split('\n')[0],
            error.InnerException?.Message,
            (error as ArgumentException)?.ParamName,
            (error as ArgumentOutOfRangeException)?.ActualValue,
            culture?.InvalidCultureName,
            culture?.InvalidCultureId);
    }
}
