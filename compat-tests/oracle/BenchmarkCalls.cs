using System.Globalization;
using System.Resources;
using System.Xml;

/// <summary>The C# of the rows in <c>bench/call-rows.mjs</c> and <c>bench/mixed-rows.mjs</c>, under the same names.</summary>
static class BenchmarkCalls
{
    [Flags]
    enum Access { None = 0, Read = 1, Write = 2, Delete = 4, Share = 8 }

    static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    static readonly GregorianCalendar Gregorian = new();
    static readonly HebrewCalendar Hebrew = new();
    static readonly HijriCalendar Hijri = new();
    static readonly TimeZoneInfo Berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");
    static readonly TimeZoneInfo NewYork = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");
    static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");
    static readonly CultureInfo Austrian = CultureInfo.GetCultureInfo("de-AT");
    static readonly StringComparer Comparer = StringComparer.Create(German, true);
    static readonly ResourceManager Strings = CreateResources();

    public static readonly Dictionary<string, Delegate> ByName = new()
    {
        ["Decimal.Add"] = (decimal left, decimal right) => left + right,
        ["Decimal.Subtract"] = (decimal left, decimal right) => left - right,
        ["Decimal.Multiply"] = (decimal left, decimal right) => left * right,
        ["Decimal.Divide"] = (decimal left, decimal right) => left / right,
        ["Decimal.Round"] = (decimal value) => decimal.Round(value, 2),
        ["Decimal.Multiply, then Round"] = (decimal left, decimal right) => decimal.Round(left * right, 2),
        ["Decimal.Divide, then Round"] = (decimal left, decimal right) => decimal.Round(left / right, 2),
        ["Decimal.Multiply by a whole number"] = (decimal value, int count) => value * count,
        ["Decimal.Add of 28 digits"] = (decimal left, decimal right) => left + right,
        ["Decimal.Multiply of 28 digits"] = (decimal left, decimal right) => left * right,
        ["Decimal.Remainder"] = (decimal left, decimal right) => left % right,
        ["Decimal.Floor"] = (decimal value) => decimal.Floor(value),
        ["Decimal.CompareTo"] = (decimal left, decimal right) => left.CompareTo(right),
        ["Decimal.Equals"] = (decimal left, decimal right) => left.Equals(right),
        ["Decimal.Max"] = (decimal left, decimal right) => decimal.Max(left, right),
        ["Decimal of a double"] = (double value) => (decimal)value,
        ["Decimal.ToDouble"] = (decimal value) => decimal.ToDouble(value),
        ["Decimal.ToInt32"] = (decimal value) => decimal.ToInt32(value),

        ["Double.Round"] = (double value) => double.Round(value, 2),
        ["Int32 of a double"] = (double value) => checked((int)value),
        ["Int32.Clamp"] = (int value) => int.Clamp(value, 10, 1000),
        ["Int64.Max"] = (long left, long right) => long.Max(left, right),
        ["Convert.ToInt32 of a double"] = (double value) => Convert.ToInt32(value),
        ["Convert.ToInt32 of a text"] = (string text) => Convert.ToInt32(text),
        ["Convert.ToInt32 in base 16"] = (string text) => Convert.ToInt32(text, 16),
        ["Convert.ToInt64 of a Decimal"] = (decimal value) => Convert.ToInt64(value),
        ["Convert.ToDouble of a text"] = (string text) => Convert.ToDouble(text),
        ["Convert.ToString of a double"] = (double value) => Convert.ToString(value),
        ["Convert.ToString in base 2"] = (int value) => Convert.ToString(value, 2),
        ["bool.Parse"] = (string text) => bool.Parse(text),

        ["new DateTime"] = (int year, int month, int day) => new DateTime(year, month, day, 12, 30, 0),
        ["DateTime.AddDays"] = (DateTime value, int count) => value.AddDays(count),
        ["DateTime.AddMinutes"] = (DateTime value, double count) => value.AddMinutes(count),
        ["DateTime.AddMonths"] = (DateTime value, int count) => value.AddMonths(count),
        ["DateTime.Add"] = (DateTime value, TimeSpan span) => value + span,
        ["DateTime.Subtract"] = (DateTime end, DateTime start) => end - start,
        ["DateTime.CompareTo"] = (DateTime left, DateTime right) => left.CompareTo(right),
        ["DateTime.Date"] = (DateTime value) => value.Date,
        ["DateTime.Year, Month and Day"] = (DateTime value) => value.Year + value.Month + value.Day,
        ["DateTime.Ticks"] = (DateTime value) => value.Ticks,
        ["DateTime.ToLocalTime"] = (DateTime value) => value.ToLocalTime(),
        ["DateTime.ToUniversalTime"] = (DateTime value) => value.ToUniversalTime(),
        ["DateTime.DaysInMonth"] = (int year, int month) => DateTime.DaysInMonth(year, month),
        ["new DateTimeOffset"] = (DateTime value) => new DateTimeOffset(value, Hour),
        ["DateTimeOffset.ToOffset"] = (DateTimeOffset value) => value.ToOffset(Hour),
        ["DateTimeOffset.CompareTo"] = (DateTimeOffset left, DateTimeOffset right) => left.CompareTo(right),
        ["DateTimeOffset.ToUnixTimeSeconds"] = (DateTimeOffset value) => value.ToUnixTimeSeconds(),
        ["DateTimeOffset.FromUnixTimeSeconds"] = (int seconds) => DateTimeOffset.FromUnixTimeSeconds(seconds),
        ["DateOnly.FromDateTime"] = (DateTime value) => DateOnly.FromDateTime(value),
        ["DateOnly.AddDays"] = (DateOnly value, int count) => value.AddDays(count),
        ["TimeOnly.FromDateTime"] = (DateTime value) => TimeOnly.FromDateTime(value),
        ["TimeOnly.AddMinutes"] = (TimeOnly value, int count) => value.AddMinutes(count),
        ["new TimeSpan"] = (int hours, int minutes, int seconds) => new TimeSpan(hours, minutes, seconds),
        ["TimeSpan.FromSeconds"] = (double seconds) => TimeSpan.FromSeconds(seconds),
        ["TimeSpan.Add"] = (TimeSpan left, TimeSpan right) => left + right,
        ["TimeSpan.Multiply"] = (TimeSpan span, double factor) => span * factor,
        ["TimeSpan.TotalHours"] = (TimeSpan span) => span.TotalHours,

        ["GregorianCalendar.GetWeekOfYear"] = (DateTime value) =>
            Gregorian.GetWeekOfYear(value, CalendarWeekRule.FirstFourDayWeek, DayOfWeek.Monday),
        ["ISOWeek.GetWeekOfYear"] = (DateTime value) => ISOWeek.GetWeekOfYear(value),
        ["HebrewCalendar.AddMonths"] = (DateTime value, int count) => Hebrew.AddMonths(value, count),
        ["HijriCalendar.GetDayOfMonth"] = (DateTime value) => Hijri.GetDayOfMonth(value),

        ["TimeZoneInfo.ConvertTimeFromUtc"] = (DateTime value) => TimeZoneInfo.ConvertTimeFromUtc(value, Berlin),
        ["TimeZoneInfo.ConvertTimeToUtc"] = (DateTime value) => TimeZoneInfo.ConvertTimeToUtc(value, Berlin),
        ["TimeZoneInfo.ConvertTime"] = (DateTimeOffset value) => TimeZoneInfo.ConvertTime(value, NewYork),
        ["TimeZoneInfo.GetUtcOffset"] = (DateTime value) => NewYork.GetUtcOffset(value),
        ["TimeZoneInfo.IsDaylightSavingTime"] = (DateTime value) => Berlin.IsDaylightSavingTime(value),
        ["TimeZoneInfo.IsAmbiguousTime"] = (DateTime value) => Berlin.IsAmbiguousTime(value),
        ["TimeZoneInfo.FindSystemTimeZoneById"] = (string id) => TimeZoneInfo.FindSystemTimeZoneById(id).Id,

        ["Enum.Parse"] = (string name) => Enum.Parse<DayOfWeek>(name),
        ["Enum.Parse, ignoring case"] = (string name) => Enum.Parse<DayOfWeek>(name, true),
        ["Enum.ToString"] = (int day) => ((DayOfWeek)day).ToString(),
        ["Enum.ToString of flags"] = (int access) => ((Access)access).ToString(),
        ["Enum.IsDefined"] = (int day) => Enum.IsDefined((DayOfWeek)day),
        ["Guid.Parse"] = (string text) => Guid.Parse(text),
        ["Guid.ToString as `N`"] = (Guid id) => id.ToString("N"),
        ["Guid.CompareTo"] = (Guid left, Guid right) => left.CompareTo(right),
        ["Guid.NewGuid"] = (int _) => Guid.NewGuid().Version,
        ["XmlConvert.ToTimeSpan"] = (string text) => XmlConvert.ToTimeSpan(text),
        ["XmlConvert.ToString"] = (TimeSpan span) => XmlConvert.ToString(span),

        ["string.Contains, CurrentCultureIgnoreCase"] = (string text, string part) => text.Contains(part, StringComparison.CurrentCultureIgnoreCase),
        ["string.Contains, OrdinalIgnoreCase"] = (string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase),
        ["string.StartsWith, CurrentCulture"] = (string text, string part) => text.StartsWith(part, StringComparison.CurrentCulture),
        ["string.EndsWith, OrdinalIgnoreCase"] = (string text) => text.EndsWith("E", StringComparison.OrdinalIgnoreCase),
        ["string.Equals, OrdinalIgnoreCase"] = (string left, string right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase),
        ["string.Compare, CurrentCulture"] = (string left, string right) => string.Compare(left, right),
        ["string.Replace, OrdinalIgnoreCase"] = (string text) => text.Replace("ER", "-", StringComparison.OrdinalIgnoreCase),
        ["string.ToUpper"] = (string text) => text.ToUpper(),
        ["string.ToLowerInvariant"] = (string text) => text.ToLowerInvariant(),
        ["CompareInfo.IndexOf, ignoring case and accents"] = (string text, string part) =>
            German.CompareInfo.IndexOf(text, part, CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace),
        ["StringComparer.Compare, ignoring case"] = (string left, string right) => Comparer.Compare(left, right),
        ["TextInfo.ToTitleCase"] = (string text) => German.TextInfo.ToTitleCase(text),

        ["CultureInfo.GetCultureInfo"] = (string name) => CultureInfo.GetCultureInfo(name).Name,
        ["Clone a NumberFormatInfo, change it, format once"] = (double value) =>
        {
            var info = (NumberFormatInfo)German.NumberFormat.Clone();
            info.NumberGroupSeparator = " ";
            return value.ToString("N2", info);
        },
        ["Clone a CultureInfo, change a pattern, format once"] = (DateTime value) =>
        {
            var culture = (CultureInfo)German.Clone();
            culture.DateTimeFormat.ShortDatePattern = "yyyy-MM-dd";
            return value.ToString("d", culture);
        },
        ["NumberFormatInfo.NumberDecimalSeparator"] = (int _) => German.NumberFormat.NumberDecimalSeparator,
        ["DateTimeFormatInfo.GetMonthName"] = (int month) => German.DateTimeFormat.GetMonthName(month),
        ["ResourceManager.GetString"] = (string key) => Strings.GetString(key, Austrian),

        ["Mixed: 12 numeric formats in 20 cultures"] = (double value, string format, CultureInfo culture) => value.ToString(format, culture),
        ["Mixed: 8 date formats in 20 cultures"] = (DateTime value, string format, CultureInfo culture) => value.ToString(format, culture),
        ["Mixed: Double.Parse in 20 cultures"] = (string text, CultureInfo culture) => double.Parse(text, culture),
        ["Mixed: DateTime.Parse in 20 cultures"] = (string text, CultureInfo culture) => DateTime.Parse(text, culture),
    };

    /// <summary>A neutral set and a German one, in files beside the oracle.</summary>
    static ResourceManager CreateResources()
    {
        using (var neutral = new ResourceWriter(Path.Join(AppContext.BaseDirectory, "Strings.resources")))
        using (var german = new ResourceWriter(Path.Join(AppContext.BaseDirectory, "Strings.de.resources")))
        {
            neutral.AddResource("Hello", "Hello");
            neutral.AddResource("Total", "Total");
            german.AddResource("Total", "Summe");
        }
        return ResourceManager.CreateFileBasedResourceManager("Strings", AppContext.BaseDirectory, null);
    }
}
