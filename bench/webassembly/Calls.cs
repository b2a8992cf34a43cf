using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

/// <summary>What a page would call, if it loaded .NET itself to get .NET's text.</summary>
static partial class Calls
{
    static void Main() { }

    [JSExport]
    internal static string FormatNumber(double value, string format, string culture) =>
        value.ToString(format, CultureInfo.GetCultureInfo(culture));

    [JSExport]
    internal static string FormatDate([JSMarshalAs<JSType.Date>] DateTime value, string format, string culture) =>
        value.ToString(format, CultureInfo.GetCultureInfo(culture));

    [JSExport]
    internal static string Format(string culture, string template, double value) =>
        string.Format(CultureInfo.GetCultureInfo(culture), template, value);

    [JSExport]
    internal static double ParseNumber(string text, string culture) =>
        double.Parse(text, CultureInfo.GetCultureInfo(culture));
}
