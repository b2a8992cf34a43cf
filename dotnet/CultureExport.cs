using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

public static class CultureExport
{
    public static string ToJson(CultureInfo culture) => Json(ToCultureData(culture));

    public static Dictionary<string, object> ToCultureData(CultureInfo culture)
    {
        var data = new Dictionary<string, object>
        {
            ["Name"] = culture.Name,
            ["NumberFormat"] = Properties(culture.NumberFormat),
            ["DateTimeFormat"] = Dates(culture.DateTimeFormat),
        };
        if (!(culture.DateTimeFormat.Calendar is GregorianCalendar))
        {
            var gregorian = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
            gregorian.Calendar = new GregorianCalendar();
            data["GregorianDateTimeFormat"] = Dates(gregorian);
        }
        return data;
    }

    static Dictionary<string, object> Dates(DateTimeFormatInfo format)
    {
        var eras = format.Calendar.Eras.OrderBy(era => era);
        var data = Properties(format);
        data["Calendar"] = format.Calendar.GetType().Name;
        data["EraNames"] = eras.Select(format.GetEraName).ToArray();
        data["AbbreviatedEraNames"] = eras.Select(format.GetAbbreviatedEraName).ToArray();
        data["AllPatterns"] = "dDtTy".ToDictionary(letter => letter.ToString(), letter => (object)format.GetAllDateTimePatterns(letter));
        return data;
    }

    static Dictionary<string, object> Properties(object format) => format.GetType().GetProperties()
        .Where(property => property.GetMethod?.IsStatic == false)
        .ToDictionary(property => property.Name, property => Plain(property.GetValue(format) ?? ""));

    static object Plain(object value) => value is Enum ? Convert.ToInt32(value) : value;

    static string Json(object value)
    {
        switch (value)
        {
            case string text: return "\"" + string.Concat(text.Select(Escape)) + "\"";
            case bool flag: return flag ? "true" : "false";
            case Dictionary<string, object> members:
                return "{" + string.Join(",", members.Select(member => Json(member.Key) + ":" + Json(member.Value))) + "}";
            case IEnumerable items: return "[" + string.Join(",", items.Cast<object>().Select(Json)) + "]";
            default: return ((int)value).ToString(CultureInfo.InvariantCulture);
        }
    }

    // Only ASCII is written, and nothing that could end a script element.
    static string Escape(char unit) =>
        unit < ' ' || unit > '~' || "\"\\<&".IndexOf(unit) >= 0 ? "\\u" + ((int)unit).ToString("x4") : unit.ToString();
}
