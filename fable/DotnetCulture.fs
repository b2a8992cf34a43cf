/// Formatting and parsing with a culture, the same under Fable (through dotnet-culture) and on .NET.
/// Fable's compiler drops the provider of a number's ToString and of every Parse, so those calls go through here.
module DotnetCulture

// Dynamic calls into JavaScript are untyped on purpose.
#nowarn "3559"

open System
open System.Globalization

#if FABLE_COMPILER
open Fable.Core.JsInterop

let private cultures: obj = import "CultureInfo" "dotnet-culture"
let private runtime: obj = importAll "dotnet-culture/fable"
#endif

type Culture =
    static member GetCultureInfo(name: string) : CultureInfo =
#if FABLE_COMPILER
        cultures?GetCultureInfo(name)
#else
        CultureInfo.GetCultureInfo name
#endif

    static member CurrentCulture
#if FABLE_COMPILER
        with get (): CultureInfo = cultures?CurrentCulture
        // Fable's invariant culture is an empty object.
        and set (culture: CultureInfo) = cultures?CurrentCulture <- (if isNull culture?Name then box "" else box culture)
#else
        with get (): CultureInfo = CultureInfo.CurrentCulture
        and set (culture: CultureInfo) = CultureInfo.CurrentCulture <- culture
#endif

    static member Format(culture: CultureInfo, template: string, [<ParamArray>] values: obj[]) : string =
#if FABLE_COMPILER
        emitJsExpr (runtime, culture, template, values) "$0.format($1, $2, ...$3)"
#else
        String.Format(culture, template, values)
#endif

    static member ToString(value: float, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?numberToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: int, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?numberToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: int64, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?numberToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: decimal, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?numberToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: DateTime, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?dateToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: DateTimeOffset, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?dateToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: DateOnly, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?dateOnlyToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: TimeOnly, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?timeOnlyToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ToString(value: TimeSpan, format: string, culture: CultureInfo) : string =
#if FABLE_COMPILER
        runtime?timeSpanToString(value, format, culture)
#else
        value.ToString(format, culture)
#endif

    static member ParseDouble(text: string, styles: NumberStyles, culture: CultureInfo) : float =
#if FABLE_COMPILER
        runtime?double?parse(text, int styles, culture)
#else
        Double.Parse(text, styles, culture)
#endif

    static member ParseInt32(text: string, styles: NumberStyles, culture: CultureInfo) : int =
#if FABLE_COMPILER
        runtime?integer?parse(text, int styles, false, 32, culture)
#else
        Int32.Parse(text, styles, culture)
#endif

    static member ParseInt64(text: string, styles: NumberStyles, culture: CultureInfo) : int64 =
#if FABLE_COMPILER
        runtime?integer?parse(text, int styles, false, 64, culture)
#else
        Int64.Parse(text, styles, culture)
#endif

    static member ParseDecimal(text: string, styles: NumberStyles, culture: CultureInfo) : decimal =
#if FABLE_COMPILER
        runtime?decimal(emitJsExpr 0m "$0.constructor")?parse(text, int styles, culture)
#else
        Decimal.Parse(text, styles, culture)
#endif

    static member ParseDateTime(text: string, culture: CultureInfo) : DateTime =
#if FABLE_COMPILER
        runtime?dateTime?parse(text, culture)
#else
        DateTime.Parse(text, culture)
#endif

    static member ParseDateTimeOffset(text: string, culture: CultureInfo) : DateTimeOffset =
#if FABLE_COMPILER
        runtime?dateTimeOffset?parse(text, culture)
#else
        DateTimeOffset.Parse(text, culture)
#endif

    static member ParseDateOnly(text: string, culture: CultureInfo) : DateOnly =
#if FABLE_COMPILER
        runtime?dateOnly?parse(text, culture)
#else
        DateOnly.Parse(text, culture)
#endif

    static member ParseTimeOnly(text: string, culture: CultureInfo) : TimeOnly =
#if FABLE_COMPILER
        runtime?timeOnly?parse(text, culture)
#else
        TimeOnly.Parse(text, culture)
#endif

    static member ParseTimeSpan(text: string, culture: CultureInfo) : TimeSpan =
#if FABLE_COMPILER
        runtime?timeSpan?parse(text, culture)
#else
        TimeSpan.Parse(text, culture)
#endif

    static member ParseDateTimeExact(text: string, format: string, culture: CultureInfo) : DateTime =
#if FABLE_COMPILER
        runtime?dateTime?parseExact(text, format, culture)
#else
        DateTime.ParseExact(text, format, culture)
#endif
