using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

public static class CultureExport
{
    public static JsonObject ToCultureData(CultureInfo culture)
    {
        var data = new JsonObject
        {
            ["Name"] = culture.Name,
            ["NumberFormat"] = JsonSerializer.SerializeToNode(culture.NumberFormat),
            ["DateTimeFormat"] = Dates(culture.DateTimeFormat),
        };
        if (culture.DateTimeFormat.Calendar is not GregorianCalendar)
        {
            var gregorian = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
            gregorian.Calendar = new GregorianCalendar();
            data["GregorianDateTimeFormat"] = Dates(gregorian);
        }
        return data;
    }

    static JsonNode Dates(DateTimeFormatInfo format)
    {
        var eras = format.Calendar.Eras.Order();
        var node = JsonSerializer.SerializeToNode(format)!;
        node["Calendar"] = format.Calendar.GetType().Name;
        node["EraNames"] = JsonSerializer.SerializeToNode(eras.Select(format.GetEraName));
        node["AbbreviatedEraNames"] = JsonSerializer.SerializeToNode(eras.Select(format.GetAbbreviatedEraName));
        node["AllPatterns"] = JsonSerializer.SerializeToNode("dDtTy".ToDictionary(letter => letter, format.GetAllDateTimePatterns));
        return node;
    }
}
