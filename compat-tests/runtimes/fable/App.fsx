#load "DotnetCulture.fs"

open System
open System.Globalization
open DotnetCulture

let moment = DateTime(2024, 3, 5, 15, 4, 5, 678)
let zoned = DateTimeOffset(2024, 3, 5, 15, 4, 5, TimeSpan.FromHours 5.5)
let span = TimeSpan(1, 2, 3, 4, 500)
let show (parts: string list) = printfn "%s" (String.concat " | " parts)

for name in [ "en-US"; "nl-NL"; "de-CH"; "ru-RU"; "th-TH"; "" ] do
    let culture = Culture.GetCultureInfo name

    // Ordinary .NET calls, which the plugin redirects.
    show [ String.Format(culture, "{0,14:C3} {1:D} {2:N2} {3:X} {4:#,0.0;(0)}", 120.5, moment, 1.005m, -1L, -7)
           moment.ToString("F", culture)
           zoned.ToString("G", culture)
           zoned.ToString("o", culture)
           span.ToString("g", culture)
           Culture.ToString(DateOnly(2024, 3, 5), "D", culture)
           DateOnly(2024, 3, 5).ToString("d", culture)
           TimeOnly(15, 4).ToString("t", culture)
           DateTime(2024, 3, 5, 1, 2, 3, DateTimeKind.Utc).ToString("O", CultureInfo.InvariantCulture) ]

    // The binding, for the calls whose provider the compiler drops.
    let money = Culture.ToString(-1234.50m, "C", culture)
    show [ money
           Culture.ToString(0.256, "P1", culture)
           Culture.ToString(1234567, "N0", culture)
           Culture.ToString(9007199254740993L, "N0", culture)
           Culture.Format(culture, "{0} {1:M}", 1.10m, moment)
           Culture.ToString(Culture.ParseDecimal(money, NumberStyles.Currency, culture) * 2m, "F2", culture)
           Culture.ToString(Culture.ParseDouble(Culture.ToString(1234.5, "N1", culture), NumberStyles.Number, culture), "E2", culture)
           Culture.ToString(Culture.ParseInt32("ff", NumberStyles.HexNumber, culture) + int (Culture.ParseInt64("2", NumberStyles.Integer, culture)), "D", culture)
           Culture.ToString(Culture.ParseDateTime(moment.ToString("G", culture), culture), "s", culture)
           Culture.ToString(Culture.ParseDateTimeExact(moment.ToString("d", culture), "d", culture), "s", culture)
           Culture.ToString(Culture.ParseDateTimeOffset(zoned.ToString("o", culture), culture), "u", culture)
           Culture.ToString(Culture.ParseDateOnly(moment.ToString("d", culture), culture), "O", culture)
           Culture.ToString(Culture.ParseTimeOnly(moment.ToString("T", culture), culture), "O", culture)
           Culture.ToString(Culture.ParseTimeSpan(span.ToString("G", culture), culture), "c", culture) ]

    // Calls with no provider follow the current culture.
    Culture.CurrentCulture <- culture
    show [ Culture.CurrentCulture.ToString()
           (1234.5).ToString("N2")
           moment.ToShortDateString()
           DateTime.Parse(moment.ToString("G")).ToString("s")
           (Double.Parse((1234.5).ToString("N2")) * 2.0).ToString("F1")
           (Decimal.Parse((2.25m).ToString("F2")) + 1m).ToString("F2")
           (match Int32.TryParse "12ab" with | true, _ -> "read" | _ -> "refused")
           (try TimeSpan.Parse("soon").ToString() with :? FormatException -> "FormatException") ]
