using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

/// <summary>Writes a culture, overrides included, as the data that dotnet-culture's <c>registerCulture</c> takes.</summary>
public static class CultureExport
{
    // .NET Framework, and .NET Core before 3.0, cut a double to 15 digits.
    static readonly bool HasFrameworkRules = (0.1 + 0.2).ToString(CultureInfo.InvariantCulture) == "0.3";

    // The TwoDigitYearMax of .NET 10, which is what a calendar's name alone stands for.
    static readonly Dictionary<string, int> UsualYearLimits = new Dictionary<string, int>
    {
        ["GregorianCalendar"] = 2049,
        ["PersianCalendar"] = 1410,
        ["ThaiBuddhistCalendar"] = 2572,
        ["UmAlQuraCalendar"] = 1451,
    };

    /// <summary>The culture as JSON. It is all ASCII, and safe inside a script element.</summary>
    public static string ToJson(CultureInfo culture) => Json(ToCultureData(culture));

    /// <summary>The culture as dictionaries, arrays and plain values, for a serializer of your own.</summary>
    public static Dictionary<string, object> ToCultureData(CultureInfo culture)
    {
        var data = new Dictionary<string, object>
        {
            ["Name"] = culture.Name,
            ["NumberFormat"] = Properties(culture.NumberFormat),
            ["DateTimeFormat"] = Dates(culture.DateTimeFormat),
        };
        if (HasFrameworkRules) data["Runtime"] = "NetFramework";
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
        data["Calendar"] = CalendarData(format.Calendar);
        data["EraNames"] = eras.Select(format.GetEraName).ToArray();
        data["AbbreviatedEraNames"] = eras.Select(format.GetAbbreviatedEraName).ToArray();
        data["AllPatterns"] = "dDtTy".ToDictionary(letter => letter.ToString(), letter => (object)format.GetAllDateTimePatterns(letter));
        return data;
    }

    static object CalendarData(Calendar calendar)
    {
        var name = calendar.GetType().Name;
        var isUsual = UsualYearLimits.TryGetValue(name, out var limit) && limit == calendar.TwoDigitYearMax;
        if (isUsual && !HasFrameworkRules) return name;
        var settings = new Dictionary<string, object> { ["Name"] = name, ["TwoDigitYearMax"] = calendar.TwoDigitYearMax };
        if (calendar is HijriCalendar hijri) settings["HijriAdjustment"] = hijri.HijriAdjustment;
        return settings;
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
