using System.Text.Json;
using System.Text.RegularExpressions;

/// <summary>JSON that keeps lone surrogates, which System.Text.Json refuses or replaces.</summary>
static class Json
{
    public static string? Text(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Null ? null : Regex.Unescape(element.GetRawText()[1..^1]);

    public static string? Text(this JsonElement element, string name) =>
        element.TryGetProperty(name, out var property) ? property.Text() : null;

    public static string Write(object? value) => value switch
    {
        string text => $"\"{string.Concat(text.Select(Escape))}\"",
        _ => JsonSerializer.Serialize(value),
    };

    static string Escape(char unit) => unit is < ' ' or > '~' or '"' or '\\' ? $"\\u{(int)unit:x4}" : unit.ToString();
}
