// System.Globalization for Fable, through dotnet-culture. Add this file first to the project. Off Fable it is empty.
// Generated from dotnet-culture's scripts/fable: edit those.
//
// Fable's compiler drops the provider of most calls. So this file declares its own IFormatProvider and CultureInfo, which
// hide the framework's, and an overload that takes them for each method. F# prefers it, as the more specific one.
namespace DotnetCultureBindings

#if FABLE_COMPILER
type FrameworkFormatProvider = System.IFormatProvider

// These keep the framework's full names, from which Fable makes the names of their methods.
namespace System

[<AllowNullLiteral>]
type IFormatProvider =
    inherit DotnetCultureBindings.FrameworkFormatProvider

[<AllowNullLiteral>]
type IFormattable =
    abstract ToString: format: string * formatProvider: IFormatProvider -> string

[<AllowNullLiteral>]
type ICustomFormatter =
    abstract Format: format: string * arg: obj * formatProvider: IFormatProvider -> string

namespace DotnetCultureBindings

open System
open System.Collections.Generic
open System.Globalization
open Fable.Core
open Fable.Core.JsInterop

// F# wants a body for each constructor and interface of these classes. None runs: the objects are dotnet-culture's.

[<AllowNullLiteral; Import("CultureInfo", "dotnet-culture")>]
type CultureInfo private (_values: obj[]) =
    class
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('CultureInfo', [$1...])")>]
        new(name: string) = CultureInfo([| box name |])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('CultureInfo', [$1...])")>]
        new(name: string, useUserOverride: bool) = CultureInfo([| box name; box useUserOverride |])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('CultureInfo', [$1...])")>]
        new(culture: int) = CultureInfo([| box culture |])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('CultureInfo', [$1...])")>]
        new(culture: int, useUserOverride: bool) = CultureInfo([| box culture; box useUserOverride |])
        interface IFormatProvider with member _.GetFormat _ = null
    end

[<AllowNullLiteral; Import("NumberFormatInfo", "dotnet-culture")>]
type NumberFormatInfo private (_values: obj[]) =
    class
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('NumberFormatInfo', [])")>]
        new() = NumberFormatInfo([||])
        interface IFormatProvider with member _.GetFormat _ = null
    end

[<AllowNullLiteral; Import("DateTimeFormatInfo", "dotnet-culture")>]
type DateTimeFormatInfo private (_values: obj[]) =
    class
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('DateTimeFormatInfo', [])")>]
        new() = DateTimeFormatInfo([||])
        interface IFormatProvider with member _.GetFormat _ = null
    end

[<AllowNullLiteral; Import("TextInfo", "dotnet-culture")>]
type TextInfo private (_values: obj[]) =
    class
    end

[<AllowNullLiteral; Import("CompareInfo", "dotnet-culture")>]
type CompareInfo private (_values: obj[]) =
    class
    end

[<AllowNullLiteral; Import("StringComparer", "dotnet-culture")>]
type StringComparer private (_values: obj[]) =
    class
        interface IComparer<string> with member _.Compare(_, _) = Unchecked.defaultof<_>
        interface IEqualityComparer<string> with
            member _.Equals(_, _) = Unchecked.defaultof<_>
            member _.GetHashCode _ = Unchecked.defaultof<_>
    end

[<AllowNullLiteral; Import("RegionInfo", "dotnet-culture")>]
type RegionInfo private (_values: obj[]) =
    class
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('RegionInfo', [$1...])")>]
        new(name: string) = RegionInfo([| box name |])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('RegionInfo', [$1...])")>]
        new(culture: int) = RegionInfo([| box culture |])
    end

[<AllowNullLiteral; Import("Calendar", "dotnet-culture")>]
type Calendar internal (_values: obj[]) =
    class
    end

[<AllowNullLiteral; Import("GregorianCalendar", "dotnet-culture")>]
type GregorianCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('GregorianCalendar', [])")>]
        new() = GregorianCalendar([||])
    end

[<AllowNullLiteral; Import("HebrewCalendar", "dotnet-culture")>]
type HebrewCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('HebrewCalendar', [])")>]
        new() = HebrewCalendar([||])
    end

[<AllowNullLiteral; Import("JapaneseCalendar", "dotnet-culture")>]
type JapaneseCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('JapaneseCalendar', [])")>]
        new() = JapaneseCalendar([||])
    end

[<AllowNullLiteral; Import("KoreanCalendar", "dotnet-culture")>]
type KoreanCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('KoreanCalendar', [])")>]
        new() = KoreanCalendar([||])
    end

[<AllowNullLiteral; Import("PersianCalendar", "dotnet-culture")>]
type PersianCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('PersianCalendar', [])")>]
        new() = PersianCalendar([||])
    end

[<AllowNullLiteral; Import("TaiwanCalendar", "dotnet-culture")>]
type TaiwanCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('TaiwanCalendar', [])")>]
        new() = TaiwanCalendar([||])
    end

[<AllowNullLiteral; Import("ThaiBuddhistCalendar", "dotnet-culture")>]
type ThaiBuddhistCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('ThaiBuddhistCalendar', [])")>]
        new() = ThaiBuddhistCalendar([||])
    end

[<AllowNullLiteral; Import("UmAlQuraCalendar", "dotnet-culture")>]
type UmAlQuraCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('UmAlQuraCalendar', [])")>]
        new() = UmAlQuraCalendar([||])
    end

[<AllowNullLiteral; Import("HijriCalendar", "dotnet-culture")>]
type HijriCalendar private (_values: obj[]) =
    class
        inherit Calendar([||])
        [<ImportDefault("./" + __SOURCE_FILE__); Emit("$0('HijriCalendar', [])")>]
        new() = HijriCalendar([||])
    end

[<AllowNullLiteral; Import("ISOWeek", "dotnet-culture")>]
type ISOWeek private (_values: obj[]) =
    class
    end

/// Only its cultures, which are the program's: JavaScript has one thread.
type Thread private () =
    static member CurrentThread = Thread()

// Two exceptions that Fable lacks.
type CultureNotFoundException(message: string) =
    inherit Exception(message)
    // It is an ArgumentException, from which Fable cannot inherit.
    do emitJsStatement (ArgumentException()) "Object.setPrototypeOf(new.target.prototype, Object.getPrototypeOf($0))"
    new() = CultureNotFoundException "The culture is not supported."

type InvalidCastException(message: string, innerException: exn) =
    inherit Exception(message, innerException)
    new(message: string) = InvalidCastException(message, null)
    new() = InvalidCastException "The cast is not valid."

/// Calls into dotnet-culture with Fable's values, which throw Fable's exceptions.
module Interop =
    let private typeNamed (name: string) : Type =
        match name with
        | "NumberFormatInfo" -> typeof<NumberFormatInfo>
        | "DateTimeFormatInfo" -> typeof<DateTimeFormatInfo>
        | _ -> typeof<ICustomFormatter>

    let private library =
        {| exceptions =
            {| FormatException = fun (message: string) -> FormatException message
               OverflowException = fun (message: string) -> OverflowException message
               InvalidOperationException = fun (message: string) -> InvalidOperationException message
               InvalidCastException = fun (message: string) -> InvalidCastException message
               ArgumentException = fun (message: string) -> ArgumentException message
               ArgumentNullException = fun (message: string) -> ArgumentNullException(null, message)
               ArgumentOutOfRangeException = fun (message: string) -> ArgumentOutOfRangeException(null, message)
               CultureNotFoundException = fun (message: string) -> CultureNotFoundException message |}
           textOf = fun (value: obj) -> string value
           decimalOf = fun (text: string) -> emitJsExpr<decimal> (0m, text) "new ($0.constructor)($1)"
           typeNamed = typeNamed |}

    let private binding: obj = import<obj -> obj> "createBinding" "dotnet-culture/fable" (box library)

    /// A constructor cannot call an F# function by its name, but it can import this file's default export.
    [<ExportDefault>]
    let construct (className: string) (values: obj[]) : obj = binding?construct(className, values)

    let get (target: obj) (name: string) : 'Value = binding?get(target, name)
    let set (target: obj) (name: string) (value: obj) : unit = binding?set(target, name, value)
    let call (target: obj) (name: string) (values: obj[]) : 'Result = binding?call(target, name, values)

    /// A value with the name of its type, which JavaScript would lose. Fable has no name for a type parameter alone.
    let inline typed (value: 'Value) : obj * string = box value, typeof<'Value[]>.FullName

    let callOn (target: obj * string) (name: string) (values: obj[]) : 'Result = binding?callOn(target, name, values)

    /// A null provider means what a missing one does.
    let provider (given: IFormatProvider) : obj = binding?provider(given)

    let convert (typeName: string) (value: obj * string) (given: IFormatProvider) : 'Result =
        binding?convert(import<obj> "Convert" "dotnet-culture/system", typeName, value, given)

    let format (given: IFormatProvider) (template: string) (values: (obj * string)[]) : string =
        binding?format(given, template, values)

    let formatObjects (given: IFormatProvider) (template: string) (values: obj[]) : string =
        if isNull values then nullArg "args" else format given template (Array.map typed values)

    /// Ends a TryParse, whose failure is JavaScript's undefined.
    let store (parsed: 'Value option) (zero: 'Value) (result: byref<'Value>) : bool =
        result <- defaultArg parsed zero
        parsed.IsSome

namespace System

type StringComparer = DotnetCultureBindings.StringComparer
type InvalidCastException = DotnetCultureBindings.InvalidCastException

namespace System.Globalization

type CultureInfo = DotnetCultureBindings.CultureInfo
type NumberFormatInfo = DotnetCultureBindings.NumberFormatInfo
type DateTimeFormatInfo = DotnetCultureBindings.DateTimeFormatInfo
type TextInfo = DotnetCultureBindings.TextInfo
type CompareInfo = DotnetCultureBindings.CompareInfo
type RegionInfo = DotnetCultureBindings.RegionInfo
type Calendar = DotnetCultureBindings.Calendar
type GregorianCalendar = DotnetCultureBindings.GregorianCalendar
type HebrewCalendar = DotnetCultureBindings.HebrewCalendar
type JapaneseCalendar = DotnetCultureBindings.JapaneseCalendar
type KoreanCalendar = DotnetCultureBindings.KoreanCalendar
type PersianCalendar = DotnetCultureBindings.PersianCalendar
type TaiwanCalendar = DotnetCultureBindings.TaiwanCalendar
type ThaiBuddhistCalendar = DotnetCultureBindings.ThaiBuddhistCalendar
type UmAlQuraCalendar = DotnetCultureBindings.UmAlQuraCalendar
type HijriCalendar = DotnetCultureBindings.HijriCalendar
type ISOWeek = DotnetCultureBindings.ISOWeek
type CultureNotFoundException = DotnetCultureBindings.CultureNotFoundException

namespace System.Threading

type Thread = DotnetCultureBindings.Thread

namespace global

open System
open System.Globalization
open System.Runtime.InteropServices
open Fable.Core.JsInterop
open DotnetCultureBindings

[<AutoOpen>]
module DotnetCultureOverloads =
    /// F#'s `string`, which is invariant. Fable compiles that of a date to `ToString()`, which follows the current culture.
    let inline string (value: 'Value) : string =
        if
            typeof<'Value[]>.FullName = "System.DateTime[]"
            || typeof<'Value[]>.FullName = "System.DateTimeOffset[]"
            || typeof<'Value[]>.FullName = "System.DateOnly[]"
            || typeof<'Value[]>.FullName = "System.TimeOnly[]"
            // Fable 5.15 writes all the digits of the double that holds it.
            || typeof<'Value[]>.FullName = "System.Single[]"
        then
            Interop.callOn (Interop.typed value) "ToString" [| (null: string); "" |]
        else
            Operators.string value

    // As extensions, these are ordinary F#. Fable would compile the members of an imported class to bare JavaScript calls.
    type CultureInfo with
        static member InvariantCulture: CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "InvariantCulture"
        static member InstalledUICulture: CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "InstalledUICulture"
        static member CurrentCulture
            with get () : CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "CurrentCulture"
            and set (value: CultureInfo) = Interop.set (import<obj> "CultureInfo" "dotnet-culture") "CurrentCulture" value
        static member CurrentUICulture
            with get () : CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "CurrentUICulture"
            and set (value: CultureInfo) = Interop.set (import<obj> "CultureInfo" "dotnet-culture") "CurrentUICulture" value
        static member DefaultThreadCurrentCulture
            with get () : CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "DefaultThreadCurrentCulture"
            and set (value: CultureInfo) = Interop.set (import<obj> "CultureInfo" "dotnet-culture") "DefaultThreadCurrentCulture" value
        static member DefaultThreadCurrentUICulture
            with get () : CultureInfo = Interop.get (import<obj> "CultureInfo" "dotnet-culture") "DefaultThreadCurrentUICulture"
            and set (value: CultureInfo) = Interop.set (import<obj> "CultureInfo" "dotnet-culture") "DefaultThreadCurrentUICulture" value
        static member GetCultureInfo(name: string) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "GetCultureInfo" [| name |]
        static member GetCultureInfo(name: string, predefinedOnly: bool) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "GetCultureInfo" [| name; predefinedOnly |]
        static member GetCultureInfo(culture: int) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "GetCultureInfo" [| culture |]
        static member GetCultureInfoByIetfLanguageTag(name: string) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "GetCultureInfoByIetfLanguageTag" [| name |]
        static member CreateSpecificCulture(name: string) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "CreateSpecificCulture" [| name |]
        static member GetCultures(types: CultureTypes) : CultureInfo[] = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "GetCultures" [| types |]
        member this.IsReadOnly: bool = Interop.get this "IsReadOnly"
        member this.Clone() : obj = Interop.call this "Clone" [||]
        static member ReadOnly(ci: CultureInfo) : CultureInfo = Interop.call (import<obj> "CultureInfo" "dotnet-culture") "ReadOnly" [| ci |]
        member this.Name: string = Interop.get this "Name"
        member this.EnglishName: string = Interop.get this "EnglishName"
        member this.NativeName: string = Interop.get this "NativeName"
        member this.DisplayName: string = Interop.get this "DisplayName"
        member this.IetfLanguageTag: string = Interop.get this "IetfLanguageTag"
        member this.TwoLetterISOLanguageName: string = Interop.get this "TwoLetterISOLanguageName"
        member this.ThreeLetterISOLanguageName: string = Interop.get this "ThreeLetterISOLanguageName"
        member this.LCID: int = Interop.get this "LCID"
        member this.KeyboardLayoutId: int = Interop.get this "KeyboardLayoutId"
        member this.CultureTypes: CultureTypes = Interop.get this "CultureTypes"
        member this.ClearCachedData() : unit = Interop.call this "ClearCachedData" [||]
        member this.IsNeutralCulture: bool = Interop.get this "IsNeutralCulture"
        member this.UseUserOverride: bool = Interop.get this "UseUserOverride"
        member this.Parent: CultureInfo = Interop.get this "Parent"
        member this.NumberFormat
            with get () : NumberFormatInfo = Interop.get this "NumberFormat"
            and set (value: NumberFormatInfo) = Interop.set this "NumberFormat" value
        member this.DateTimeFormat
            with get () : DateTimeFormatInfo = Interop.get this "DateTimeFormat"
            and set (value: DateTimeFormatInfo) = Interop.set this "DateTimeFormat" value
        member this.TextInfo: TextInfo = Interop.get this "TextInfo"
        member this.CompareInfo: CompareInfo = Interop.get this "CompareInfo"
        member this.Calendar: Calendar = Interop.get this "Calendar"
        member this.OptionalCalendars: Calendar[] = Interop.get this "OptionalCalendars"
        member this.GetFormat(formatType: Type) : obj = Interop.call this "GetFormat" [| formatType.Name |]

    type NumberFormatInfo with
        static member InvariantInfo: NumberFormatInfo = Interop.get (import<obj> "NumberFormatInfo" "dotnet-culture") "InvariantInfo"
        static member CurrentInfo: NumberFormatInfo = Interop.get (import<obj> "NumberFormatInfo" "dotnet-culture") "CurrentInfo"
        static member GetInstance(provider: IFormatProvider) : NumberFormatInfo = Interop.call (import<obj> "NumberFormatInfo" "dotnet-culture") "GetInstance" [| provider |]
        member this.IsReadOnly: bool = Interop.get this "IsReadOnly"
        member this.Clone() : obj = Interop.call this "Clone" [||]
        static member ReadOnly(nfi: NumberFormatInfo) : NumberFormatInfo = Interop.call (import<obj> "NumberFormatInfo" "dotnet-culture") "ReadOnly" [| nfi |]
        member this.NumberDecimalDigits
            with get () : int = Interop.get this "NumberDecimalDigits"
            and set (value: int) = Interop.set this "NumberDecimalDigits" value
        member this.NumberDecimalSeparator
            with get () : string = Interop.get this "NumberDecimalSeparator"
            and set (value: string) = Interop.set this "NumberDecimalSeparator" value
        member this.NumberGroupSeparator
            with get () : string = Interop.get this "NumberGroupSeparator"
            and set (value: string) = Interop.set this "NumberGroupSeparator" value
        member this.NumberGroupSizes
            with get () : int[] = Interop.get this "NumberGroupSizes"
            and set (value: int[]) = Interop.set this "NumberGroupSizes" value
        member this.NumberNegativePattern
            with get () : int = Interop.get this "NumberNegativePattern"
            and set (value: int) = Interop.set this "NumberNegativePattern" value
        member this.CurrencyDecimalDigits
            with get () : int = Interop.get this "CurrencyDecimalDigits"
            and set (value: int) = Interop.set this "CurrencyDecimalDigits" value
        member this.CurrencyDecimalSeparator
            with get () : string = Interop.get this "CurrencyDecimalSeparator"
            and set (value: string) = Interop.set this "CurrencyDecimalSeparator" value
        member this.CurrencyGroupSeparator
            with get () : string = Interop.get this "CurrencyGroupSeparator"
            and set (value: string) = Interop.set this "CurrencyGroupSeparator" value
        member this.CurrencyGroupSizes
            with get () : int[] = Interop.get this "CurrencyGroupSizes"
            and set (value: int[]) = Interop.set this "CurrencyGroupSizes" value
        member this.CurrencyNegativePattern
            with get () : int = Interop.get this "CurrencyNegativePattern"
            and set (value: int) = Interop.set this "CurrencyNegativePattern" value
        member this.PercentDecimalDigits
            with get () : int = Interop.get this "PercentDecimalDigits"
            and set (value: int) = Interop.set this "PercentDecimalDigits" value
        member this.PercentDecimalSeparator
            with get () : string = Interop.get this "PercentDecimalSeparator"
            and set (value: string) = Interop.set this "PercentDecimalSeparator" value
        member this.PercentGroupSeparator
            with get () : string = Interop.get this "PercentGroupSeparator"
            and set (value: string) = Interop.set this "PercentGroupSeparator" value
        member this.PercentGroupSizes
            with get () : int[] = Interop.get this "PercentGroupSizes"
            and set (value: int[]) = Interop.set this "PercentGroupSizes" value
        member this.PercentNegativePattern
            with get () : int = Interop.get this "PercentNegativePattern"
            and set (value: int) = Interop.set this "PercentNegativePattern" value
        member this.CurrencyPositivePattern
            with get () : int = Interop.get this "CurrencyPositivePattern"
            and set (value: int) = Interop.set this "CurrencyPositivePattern" value
        member this.PercentPositivePattern
            with get () : int = Interop.get this "PercentPositivePattern"
            and set (value: int) = Interop.set this "PercentPositivePattern" value
        member this.CurrencySymbol
            with get () : string = Interop.get this "CurrencySymbol"
            and set (value: string) = Interop.set this "CurrencySymbol" value
        member this.PercentSymbol
            with get () : string = Interop.get this "PercentSymbol"
            and set (value: string) = Interop.set this "PercentSymbol" value
        member this.PerMilleSymbol
            with get () : string = Interop.get this "PerMilleSymbol"
            and set (value: string) = Interop.set this "PerMilleSymbol" value
        member this.PositiveSign
            with get () : string = Interop.get this "PositiveSign"
            and set (value: string) = Interop.set this "PositiveSign" value
        member this.NegativeSign
            with get () : string = Interop.get this "NegativeSign"
            and set (value: string) = Interop.set this "NegativeSign" value
        member this.NaNSymbol
            with get () : string = Interop.get this "NaNSymbol"
            and set (value: string) = Interop.set this "NaNSymbol" value
        member this.PositiveInfinitySymbol
            with get () : string = Interop.get this "PositiveInfinitySymbol"
            and set (value: string) = Interop.set this "PositiveInfinitySymbol" value
        member this.NegativeInfinitySymbol
            with get () : string = Interop.get this "NegativeInfinitySymbol"
            and set (value: string) = Interop.set this "NegativeInfinitySymbol" value
        member this.NativeDigits
            with get () : string[] = Interop.get this "NativeDigits"
            and set (value: string[]) = Interop.set this "NativeDigits" value
        member this.DigitSubstitution
            with get () : DigitShapes = Interop.get this "DigitSubstitution"
            and set (value: DigitShapes) = Interop.set this "DigitSubstitution" value
        member this.GetFormat(formatType: Type) : obj = Interop.call this "GetFormat" [| formatType.Name |]

    type DateTimeFormatInfo with
        static member InvariantInfo: DateTimeFormatInfo = Interop.get (import<obj> "DateTimeFormatInfo" "dotnet-culture") "InvariantInfo"
        static member CurrentInfo: DateTimeFormatInfo = Interop.get (import<obj> "DateTimeFormatInfo" "dotnet-culture") "CurrentInfo"
        static member GetInstance(provider: IFormatProvider) : DateTimeFormatInfo = Interop.call (import<obj> "DateTimeFormatInfo" "dotnet-culture") "GetInstance" [| provider |]
        member this.IsReadOnly: bool = Interop.get this "IsReadOnly"
        member this.Clone() : obj = Interop.call this "Clone" [||]
        static member ReadOnly(dtfi: DateTimeFormatInfo) : DateTimeFormatInfo = Interop.call (import<obj> "DateTimeFormatInfo" "dotnet-culture") "ReadOnly" [| dtfi |]
        member this.AMDesignator
            with get () : string = Interop.get this "AMDesignator"
            and set (value: string) = Interop.set this "AMDesignator" value
        member this.PMDesignator
            with get () : string = Interop.get this "PMDesignator"
            and set (value: string) = Interop.set this "PMDesignator" value
        member this.DateSeparator
            with get () : string = Interop.get this "DateSeparator"
            and set (value: string) = Interop.set this "DateSeparator" value
        member this.TimeSeparator
            with get () : string = Interop.get this "TimeSeparator"
            and set (value: string) = Interop.set this "TimeSeparator" value
        member this.ShortDatePattern
            with get () : string = Interop.get this "ShortDatePattern"
            and set (value: string) = Interop.set this "ShortDatePattern" value
        member this.LongDatePattern
            with get () : string = Interop.get this "LongDatePattern"
            and set (value: string) = Interop.set this "LongDatePattern" value
        member this.ShortTimePattern
            with get () : string = Interop.get this "ShortTimePattern"
            and set (value: string) = Interop.set this "ShortTimePattern" value
        member this.LongTimePattern
            with get () : string = Interop.get this "LongTimePattern"
            and set (value: string) = Interop.set this "LongTimePattern" value
        member this.FullDateTimePattern
            with get () : string = Interop.get this "FullDateTimePattern"
            and set (value: string) = Interop.set this "FullDateTimePattern" value
        member this.MonthDayPattern
            with get () : string = Interop.get this "MonthDayPattern"
            and set (value: string) = Interop.set this "MonthDayPattern" value
        member this.YearMonthPattern
            with get () : string = Interop.get this "YearMonthPattern"
            and set (value: string) = Interop.set this "YearMonthPattern" value
        member this.RFC1123Pattern: string = Interop.get this "RFC1123Pattern"
        member this.SortableDateTimePattern: string = Interop.get this "SortableDateTimePattern"
        member this.UniversalSortableDateTimePattern: string = Interop.get this "UniversalSortableDateTimePattern"
        member this.NativeCalendarName: string = Interop.get this "NativeCalendarName"
        member this.DayNames
            with get () : string[] = Interop.get this "DayNames"
            and set (value: string[]) = Interop.set this "DayNames" value
        member this.AbbreviatedDayNames
            with get () : string[] = Interop.get this "AbbreviatedDayNames"
            and set (value: string[]) = Interop.set this "AbbreviatedDayNames" value
        member this.ShortestDayNames
            with get () : string[] = Interop.get this "ShortestDayNames"
            and set (value: string[]) = Interop.set this "ShortestDayNames" value
        member this.MonthNames
            with get () : string[] = Interop.get this "MonthNames"
            and set (value: string[]) = Interop.set this "MonthNames" value
        member this.AbbreviatedMonthNames
            with get () : string[] = Interop.get this "AbbreviatedMonthNames"
            and set (value: string[]) = Interop.set this "AbbreviatedMonthNames" value
        member this.MonthGenitiveNames
            with get () : string[] = Interop.get this "MonthGenitiveNames"
            and set (value: string[]) = Interop.set this "MonthGenitiveNames" value
        member this.AbbreviatedMonthGenitiveNames
            with get () : string[] = Interop.get this "AbbreviatedMonthGenitiveNames"
            and set (value: string[]) = Interop.set this "AbbreviatedMonthGenitiveNames" value
        member this.FirstDayOfWeek
            with get () : DayOfWeek = Interop.get this "FirstDayOfWeek"
            and set (value: DayOfWeek) = Interop.set this "FirstDayOfWeek" value
        member this.CalendarWeekRule
            with get () : CalendarWeekRule = Interop.get this "CalendarWeekRule"
            and set (value: CalendarWeekRule) = Interop.set this "CalendarWeekRule" value
        member this.Calendar
            with get () : Calendar = Interop.get this "Calendar"
            and set (value: Calendar) = Interop.set this "Calendar" value
        member this.GetDayName(dayofweek: DayOfWeek) : string = Interop.call this "GetDayName" [| dayofweek |]
        member this.GetAbbreviatedDayName(dayofweek: DayOfWeek) : string = Interop.call this "GetAbbreviatedDayName" [| dayofweek |]
        member this.GetShortestDayName(dayOfWeek: DayOfWeek) : string = Interop.call this "GetShortestDayName" [| dayOfWeek |]
        member this.GetMonthName(month: int) : string = Interop.call this "GetMonthName" [| month |]
        member this.GetAbbreviatedMonthName(month: int) : string = Interop.call this "GetAbbreviatedMonthName" [| month |]
        member this.GetEraName(era: int) : string = Interop.call this "GetEraName" [| era |]
        member this.GetAbbreviatedEraName(era: int) : string = Interop.call this "GetAbbreviatedEraName" [| era |]
        member this.GetEra(eraName: string) : int = Interop.call this "GetEra" [| eraName |]
        member this.GetAllDateTimePatterns() : string[] = Interop.call this "GetAllDateTimePatterns" [||]
        member this.GetAllDateTimePatterns(format: char) : string[] = Interop.call this "GetAllDateTimePatterns" [| format |]
        member this.SetAllDateTimePatterns(patterns: string[], format: char) : unit = Interop.call this "SetAllDateTimePatterns" [| patterns; format |]
        member this.GetFormat(formatType: Type) : obj = Interop.call this "GetFormat" [| formatType.Name |]

    type TextInfo with
        member this.IsReadOnly: bool = Interop.get this "IsReadOnly"
        member this.Clone() : obj = Interop.call this "Clone" [||]
        static member ReadOnly(textInfo: TextInfo) : TextInfo = Interop.call (import<obj> "TextInfo" "dotnet-culture") "ReadOnly" [| textInfo |]
        member this.CultureName: string = Interop.get this "CultureName"
        member this.LCID: int = Interop.get this "LCID"
        member this.IsRightToLeft: bool = Interop.get this "IsRightToLeft"
        member this.ListSeparator
            with get () : string = Interop.get this "ListSeparator"
            and set (value: string) = Interop.set this "ListSeparator" value
        member this.ToUpper(str: string) : string = Interop.call this "ToUpper" [| str |]
        member this.ToUpper(c: char) : char = Interop.call this "ToUpper" [| c |]
        member this.ToLower(str: string) : string = Interop.call this "ToLower" [| str |]
        member this.ToLower(c: char) : char = Interop.call this "ToLower" [| c |]
        member this.ToTitleCase(str: string) : string = Interop.call this "ToTitleCase" [| str |]

    type CompareInfo with
        static member GetCompareInfo(name: string) : CompareInfo = Interop.call (import<obj> "CompareInfo" "dotnet-culture") "GetCompareInfo" [| name |]
        member this.Name: string = Interop.get this "Name"
        member this.LCID: int = Interop.get this "LCID"
        member this.Compare(string1: string, string2: string, ?options: CompareOptions) : int = Interop.call this "Compare" [| string1; string2; options |]
        member this.Compare(string1: string, offset1: int, string2: string, offset2: int, ?options: CompareOptions) : int = Interop.call this "Compare" [| string1; offset1; string2; offset2; options |]
        member this.Compare(string1: string, offset1: int, length1: int, string2: string, offset2: int, length2: int, ?options: CompareOptions) : int = Interop.call this "Compare" [| string1; offset1; length1; string2; offset2; length2; options |]
        member this.IsPrefix(source: string, prefix: string, ?options: CompareOptions) : bool = Interop.call this "IsPrefix" [| source; prefix; options |]
        member this.IsSuffix(source: string, suffix: string, ?options: CompareOptions) : bool = Interop.call this "IsSuffix" [| source; suffix; options |]
        member this.IndexOf(source: string, value: string, ?options: CompareOptions) : int = Interop.call this "IndexOf" [| source; value; options |]
        member this.IndexOf(source: string, value: char, ?options: CompareOptions) : int = Interop.call this "IndexOf" [| source; value; options |]
        member this.IndexOf(source: string, value: string, startIndex: int, options: CompareOptions) : int = Interop.call this "IndexOf" [| source; value; startIndex; options |]
        member this.IndexOf(source: string, value: string, startIndex: int, count: int, options: CompareOptions) : int = Interop.call this "IndexOf" [| source; value; startIndex; count; options |]
        member this.LastIndexOf(source: string, value: string, ?options: CompareOptions) : int = Interop.call this "LastIndexOf" [| source; value; options |]
        member this.LastIndexOf(source: string, value: char, ?options: CompareOptions) : int = Interop.call this "LastIndexOf" [| source; value; options |]
        member this.LastIndexOf(source: string, value: string, startIndex: int, options: CompareOptions) : int = Interop.call this "LastIndexOf" [| source; value; startIndex; options |]
        member this.LastIndexOf(source: string, value: string, startIndex: int, count: int, options: CompareOptions) : int = Interop.call this "LastIndexOf" [| source; value; startIndex; count; options |]

    type StringComparer with
        static member Create(culture: CultureInfo, ignoreCase: bool) : StringComparer = Interop.call (import<obj> "StringComparer" "dotnet-culture") "Create" [| culture; ignoreCase |]
        static member Create(culture: CultureInfo, options: CompareOptions) : StringComparer = Interop.call (import<obj> "StringComparer" "dotnet-culture") "Create" [| culture; options |]
        static member CurrentCulture: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "CurrentCulture"
        static member CurrentCultureIgnoreCase: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "CurrentCultureIgnoreCase"
        static member InvariantCulture: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "InvariantCulture"
        static member InvariantCultureIgnoreCase: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "InvariantCultureIgnoreCase"
        static member Ordinal: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "Ordinal"
        static member OrdinalIgnoreCase: StringComparer = Interop.get (import<obj> "StringComparer" "dotnet-culture") "OrdinalIgnoreCase"
        member this.Compare(x: string, y: string) : int = Interop.call this "Compare" [| x; y |]
        member this.Equals(x: string, y: string) : bool = Interop.call this "Equals" [| x; y |]

    type RegionInfo with
        static member CurrentRegion: RegionInfo = Interop.get (import<obj> "RegionInfo" "dotnet-culture") "CurrentRegion"
        member this.Name: string = Interop.get this "Name"
        member this.EnglishName: string = Interop.get this "EnglishName"
        member this.NativeName: string = Interop.get this "NativeName"
        member this.DisplayName: string = Interop.get this "DisplayName"
        member this.TwoLetterISORegionName: string = Interop.get this "TwoLetterISORegionName"
        member this.ThreeLetterISORegionName: string = Interop.get this "ThreeLetterISORegionName"
        member this.ThreeLetterWindowsRegionName: string = Interop.get this "ThreeLetterWindowsRegionName"
        member this.CurrencySymbol: string = Interop.get this "CurrencySymbol"
        member this.ISOCurrencySymbol: string = Interop.get this "ISOCurrencySymbol"
        member this.CurrencyEnglishName: string = Interop.get this "CurrencyEnglishName"
        member this.CurrencyNativeName: string = Interop.get this "CurrencyNativeName"
        member this.GeoId: int = Interop.get this "GeoId"
        member this.IsMetric: bool = Interop.get this "IsMetric"

    type Calendar with
        member this.IsReadOnly: bool = Interop.get this "IsReadOnly"
        member this.Clone() : obj = Interop.call this "Clone" [||]
        static member ReadOnly(calendar: Calendar) : Calendar = Interop.call (import<obj> "Calendar" "dotnet-culture") "ReadOnly" [| calendar |]
        member this.AlgorithmType: CalendarAlgorithmType = Interop.get this "AlgorithmType"
        member this.Eras: int[] = Interop.get this "Eras"
        member this.MinSupportedDateTime: DateTime = Interop.get this "MinSupportedDateTime"
        member this.MaxSupportedDateTime: DateTime = Interop.get this "MaxSupportedDateTime"
        member this.TwoDigitYearMax
            with get () : int = Interop.get this "TwoDigitYearMax"
            and set (value: int) = Interop.set this "TwoDigitYearMax" value
        member this.ToFourDigitYear(year: int) : int = Interop.call this "ToFourDigitYear" [| year |]
        member this.GetEra(time: DateTime) : int = Interop.call this "GetEra" [| time |]
        member this.GetYear(time: DateTime) : int = Interop.call this "GetYear" [| time |]
        member this.GetMonth(time: DateTime) : int = Interop.call this "GetMonth" [| time |]
        member this.GetDayOfMonth(time: DateTime) : int = Interop.call this "GetDayOfMonth" [| time |]
        member this.GetDayOfYear(time: DateTime) : int = Interop.call this "GetDayOfYear" [| time |]
        member this.GetHour(time: DateTime) : int = Interop.call this "GetHour" [| time |]
        member this.GetMinute(time: DateTime) : int = Interop.call this "GetMinute" [| time |]
        member this.GetSecond(time: DateTime) : int = Interop.call this "GetSecond" [| time |]
        member this.GetMilliseconds(time: DateTime) : float = Interop.call this "GetMilliseconds" [| time |]
        member this.AddMilliseconds(time: DateTime, milliseconds: float) : DateTime = Interop.call this "AddMilliseconds" [| time; milliseconds |]
        member this.GetDayOfWeek(time: DateTime) : DayOfWeek = Interop.call this "GetDayOfWeek" [| time |]
        member this.GetWeekOfYear(time: DateTime, rule: CalendarWeekRule, firstDayOfWeek: DayOfWeek) : int = Interop.call this "GetWeekOfYear" [| time; rule; firstDayOfWeek |]
        member this.GetMonthsInYear(year: int, ?era: int) : int = Interop.call this "GetMonthsInYear" [| year; era |]
        member this.GetDaysInYear(year: int, ?era: int) : int = Interop.call this "GetDaysInYear" [| year; era |]
        member this.GetLeapMonth(year: int, ?era: int) : int = Interop.call this "GetLeapMonth" [| year; era |]
        member this.GetDaysInMonth(year: int, month: int, ?era: int) : int = Interop.call this "GetDaysInMonth" [| year; month; era |]
        member this.IsLeapYear(year: int, ?era: int) : bool = Interop.call this "IsLeapYear" [| year; era |]
        member this.IsLeapMonth(year: int, month: int, ?era: int) : bool = Interop.call this "IsLeapMonth" [| year; month; era |]
        member this.IsLeapDay(year: int, month: int, day: int, ?era: int) : bool = Interop.call this "IsLeapDay" [| year; month; day; era |]
        member this.AddSeconds(time: DateTime, seconds: int) : DateTime = Interop.call this "AddSeconds" [| time; seconds |]
        member this.AddMinutes(time: DateTime, minutes: int) : DateTime = Interop.call this "AddMinutes" [| time; minutes |]
        member this.AddHours(time: DateTime, hours: int) : DateTime = Interop.call this "AddHours" [| time; hours |]
        member this.AddDays(time: DateTime, days: int) : DateTime = Interop.call this "AddDays" [| time; days |]
        member this.AddWeeks(time: DateTime, weeks: int) : DateTime = Interop.call this "AddWeeks" [| time; weeks |]
        member this.AddMonths(time: DateTime, months: int) : DateTime = Interop.call this "AddMonths" [| time; months |]
        member this.AddYears(time: DateTime, years: int) : DateTime = Interop.call this "AddYears" [| time; years |]
        member this.ToDateTime(year: int, month: int, day: int, hour: int, minute: int, second: int, millisecond: int, ?era: int) : DateTime = Interop.call this "ToDateTime" [| year; month; day; hour; minute; second; millisecond; era |]

    type HijriCalendar with
        member this.HijriAdjustment
            with get () : int = Interop.get this "HijriAdjustment"
            and set (value: int) = Interop.set this "HijriAdjustment" value

    type ISOWeek with
        static member GetYear(date: DateTime) : int = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "GetYear" [| date |]
        static member GetWeekOfYear(date: DateTime) : int = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "GetWeekOfYear" [| date |]
        static member GetWeeksInYear(year: int) : int = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "GetWeeksInYear" [| year |]
        static member GetYearStart(year: int) : DateTime = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "GetYearStart" [| year |]
        static member GetYearEnd(year: int) : DateTime = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "GetYearEnd" [| year |]
        static member ToDateTime(year: int, week: int, dayOfWeek: DayOfWeek) : DateTime = Interop.call (import<obj> "ISOWeek" "dotnet-culture") "ToDateTime" [| year; week; dayOfWeek |]

    type Thread with
        member _.CurrentCulture
            with get () = CultureInfo.CurrentCulture
            and set (value: CultureInfo) = CultureInfo.CurrentCulture <- value

        member _.CurrentUICulture
            with get () = CultureInfo.CurrentUICulture
            and set (value: CultureInfo) = CultureInfo.CurrentUICulture <- value

    // Fable lacks these two static methods. F# looks in a module before it looks in the type of the same name.
    module FormattableString =
        let Invariant (formattable: FormattableString) : string =
            Interop.formatObjects CultureInfo.InvariantCulture formattable.Format (formattable.GetArguments())

        let CurrentCulture (formattable: FormattableString) : string =
            Interop.formatObjects CultureInfo.CurrentCulture formattable.Format (formattable.GetArguments())

    type FormattableString with
        member this.ToString(formatProvider: IFormatProvider) : string =
            Interop.formatObjects formatProvider this.Format (this.GetArguments())

    type Boolean with
        member this.ToString(_provider: IFormatProvider) : string = if this then "True" else "False"

    type Char with
        member this.ToString(_provider: IFormatProvider) : string = Operators.string this

        static member ToUpper(c: char, culture: CultureInfo) : char =
            if isNull culture then nullArg "culture" else culture.TextInfo.ToUpper c

        static member ToLower(c: char, culture: CultureInfo) : char =
            if isNull culture then nullArg "culture" else culture.TextInfo.ToLower c

    type SByte with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : SByte =
            Interop.call (import<obj> "SByte" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : SByte =
            Interop.call (import<obj> "SByte" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<SByte>) : bool =
            Interop.store (Interop.call (import<obj> "SByte" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<SByte>) : bool =
            Interop.store (Interop.call (import<obj> "SByte" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Byte with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Byte =
            Interop.call (import<obj> "Byte" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Byte =
            Interop.call (import<obj> "Byte" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Byte>) : bool =
            Interop.store (Interop.call (import<obj> "Byte" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Byte>) : bool =
            Interop.store (Interop.call (import<obj> "Byte" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Int16 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Int16 =
            Interop.call (import<obj> "Int16" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Int16 =
            Interop.call (import<obj> "Int16" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Int16>) : bool =
            Interop.store (Interop.call (import<obj> "Int16" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Int16>) : bool =
            Interop.store (Interop.call (import<obj> "Int16" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type UInt16 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : UInt16 =
            Interop.call (import<obj> "UInt16" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : UInt16 =
            Interop.call (import<obj> "UInt16" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<UInt16>) : bool =
            Interop.store (Interop.call (import<obj> "UInt16" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<UInt16>) : bool =
            Interop.store (Interop.call (import<obj> "UInt16" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Int32 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Int32 =
            Interop.call (import<obj> "Int32" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Int32 =
            Interop.call (import<obj> "Int32" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Int32>) : bool =
            Interop.store (Interop.call (import<obj> "Int32" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Int32>) : bool =
            Interop.store (Interop.call (import<obj> "Int32" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type UInt32 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : UInt32 =
            Interop.call (import<obj> "UInt32" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : UInt32 =
            Interop.call (import<obj> "UInt32" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<UInt32>) : bool =
            Interop.store (Interop.call (import<obj> "UInt32" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<UInt32>) : bool =
            Interop.store (Interop.call (import<obj> "UInt32" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Int64 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Int64 =
            Interop.call (import<obj> "Int64" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Int64 =
            Interop.call (import<obj> "Int64" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Int64>) : bool =
            Interop.store (Interop.call (import<obj> "Int64" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Int64>) : bool =
            Interop.store (Interop.call (import<obj> "Int64" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type UInt64 with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : UInt64 =
            Interop.call (import<obj> "UInt64" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : UInt64 =
            Interop.call (import<obj> "UInt64" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<UInt64>) : bool =
            Interop.store (Interop.call (import<obj> "UInt64" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<UInt64>) : bool =
            Interop.store (Interop.call (import<obj> "UInt64" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Single with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Single =
            Interop.call (import<obj> "Single" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Single =
            Interop.call (import<obj> "Single" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Single>) : bool =
            Interop.store (Interop.call (import<obj> "Single" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Single>) : bool =
            Interop.store (Interop.call (import<obj> "Single" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Double with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Double =
            Interop.call (import<obj> "Double" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Double =
            Interop.call (import<obj> "Double" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Double>) : bool =
            Interop.store (Interop.call (import<obj> "Double" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Double>) : bool =
            Interop.store (Interop.call (import<obj> "Double" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Decimal with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : Decimal =
            Interop.call (import<obj> "Decimal" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, style: NumberStyles, provider: IFormatProvider) : Decimal =
            Interop.call (import<obj> "Decimal" "dotnet-culture") "Parse" [| s; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Decimal>) : bool =
            Interop.store (Interop.call (import<obj> "Decimal" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Decimal>) : bool =
            Interop.store (Interop.call (import<obj> "Decimal" "dotnet-culture") "TryParse" [| s; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type Numerics.BigInteger with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(value: string, provider: IFormatProvider) : Numerics.BigInteger =
            Interop.call (import<obj> "BigInteger" "dotnet-culture") "Parse" [| value; Interop.provider provider |]
        static member Parse(value: string, style: NumberStyles, provider: IFormatProvider) : Numerics.BigInteger =
            Interop.call (import<obj> "BigInteger" "dotnet-culture") "Parse" [| value; style; Interop.provider provider |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<Numerics.BigInteger>) : bool =
            Interop.store (Interop.call (import<obj> "BigInteger" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(value: string, style: NumberStyles, provider: IFormatProvider, [<Out>] result: byref<Numerics.BigInteger>) : bool =
            Interop.store (Interop.call (import<obj> "BigInteger" "dotnet-culture") "TryParse" [| value; style; Interop.provider provider |]) Unchecked.defaultof<_> &result

    type DateTime with
        member this.GetDateTimeFormats(provider: IFormatProvider) : string[] =
            Interop.callOn (Interop.typed this) "GetDateTimeFormats" [| (null: string); Interop.provider provider |]
        member this.GetDateTimeFormats(format: char, provider: IFormatProvider) : string[] =
            Interop.callOn (Interop.typed this) "GetDateTimeFormats" [| format; Interop.provider provider |]
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : DateTime =
            Interop.call (import<obj> "DateTime" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider, styles: DateTimeStyles) : DateTime =
            Interop.call (import<obj> "DateTime" "dotnet-culture") "Parse" [| s; Interop.provider provider; styles |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<DateTime>) : bool =
            Interop.store (Interop.call (import<obj> "DateTime" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, provider: IFormatProvider, styles: DateTimeStyles, [<Out>] result: byref<DateTime>) : bool =
            Interop.store (Interop.call (import<obj> "DateTime" "dotnet-culture") "TryParse" [| s; Interop.provider provider; styles |]) Unchecked.defaultof<_> &result
        static member ParseExact(s: string, format: string, provider: IFormatProvider) : DateTime =
            Interop.call (import<obj> "DateTime" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider |]
        static member ParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles) : DateTime =
            Interop.call (import<obj> "DateTime" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider; style |]
        static member ParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles) : DateTime =
            Interop.call (import<obj> "DateTime" "dotnet-culture") "ParseExact" [| s; formats; Interop.provider provider; style |]
        static member TryParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<DateTime>) : bool =
            Interop.store (Interop.call (import<obj> "DateTime" "dotnet-culture") "TryParseExact" [| s; format; Interop.provider provider; style |]) Unchecked.defaultof<_> &result
        static member TryParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<DateTime>) : bool =
            Interop.store (Interop.call (import<obj> "DateTime" "dotnet-culture") "TryParseExact" [| s; formats; Interop.provider provider; style |]) Unchecked.defaultof<_> &result

    type DateTimeOffset with
        member this.ToString(formatProvider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider formatProvider |]
        member this.ToString(format: string, formatProvider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider formatProvider |]
        static member Parse(input: string, formatProvider: IFormatProvider) : DateTimeOffset =
            Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "Parse" [| input; Interop.provider formatProvider |]
        static member Parse(input: string, formatProvider: IFormatProvider, styles: DateTimeStyles) : DateTimeOffset =
            Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "Parse" [| input; Interop.provider formatProvider; styles |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<DateTimeOffset>) : bool =
            Interop.store (Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(input: string, formatProvider: IFormatProvider, styles: DateTimeStyles, [<Out>] result: byref<DateTimeOffset>) : bool =
            Interop.store (Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "TryParse" [| input; Interop.provider formatProvider; styles |]) Unchecked.defaultof<_> &result
        static member ParseExact(input: string, format: string, formatProvider: IFormatProvider) : DateTimeOffset =
            Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "ParseExact" [| input; format; Interop.provider formatProvider |]
        static member ParseExact(input: string, format: string, formatProvider: IFormatProvider, styles: DateTimeStyles) : DateTimeOffset =
            Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "ParseExact" [| input; format; Interop.provider formatProvider; styles |]
        static member ParseExact(input: string, formats: string[], formatProvider: IFormatProvider, styles: DateTimeStyles) : DateTimeOffset =
            Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "ParseExact" [| input; formats; Interop.provider formatProvider; styles |]
        static member TryParseExact(input: string, format: string, formatProvider: IFormatProvider, styles: DateTimeStyles, [<Out>] result: byref<DateTimeOffset>) : bool =
            Interop.store (Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "TryParseExact" [| input; format; Interop.provider formatProvider; styles |]) Unchecked.defaultof<_> &result
        static member TryParseExact(input: string, formats: string[], formatProvider: IFormatProvider, styles: DateTimeStyles, [<Out>] result: byref<DateTimeOffset>) : bool =
            Interop.store (Interop.call (import<obj> "DateTimeOffset" "dotnet-culture") "TryParseExact" [| input; formats; Interop.provider formatProvider; styles |]) Unchecked.defaultof<_> &result

    type DateOnly with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider, style: DateTimeStyles) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "Parse" [| s; Interop.provider provider; style |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<DateOnly>) : bool =
            Interop.store (Interop.call (import<obj> "DateOnly" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<DateOnly>) : bool =
            Interop.store (Interop.call (import<obj> "DateOnly" "dotnet-culture") "TryParse" [| s; Interop.provider provider; style |]) Unchecked.defaultof<_> &result
        static member ParseExact(s: string, format: string, provider: IFormatProvider) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider |]
        static member ParseExact(s: string, formats: string[], provider: IFormatProvider) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "ParseExact" [| s; formats; Interop.provider provider |]
        static member ParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider; style |]
        static member ParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles) : DateOnly =
            Interop.call (import<obj> "DateOnly" "dotnet-culture") "ParseExact" [| s; formats; Interop.provider provider; style |]
        static member TryParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<DateOnly>) : bool =
            Interop.store (Interop.call (import<obj> "DateOnly" "dotnet-culture") "TryParseExact" [| s; format; Interop.provider provider; style |]) Unchecked.defaultof<_> &result
        static member TryParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<DateOnly>) : bool =
            Interop.store (Interop.call (import<obj> "DateOnly" "dotnet-culture") "TryParseExact" [| s; formats; Interop.provider provider; style |]) Unchecked.defaultof<_> &result

    type TimeOnly with
        member this.ToString(provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| (null: string); Interop.provider provider |]
        member this.ToString(format: string, provider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "Parse" [| s; Interop.provider provider |]
        static member Parse(s: string, provider: IFormatProvider, style: DateTimeStyles) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "Parse" [| s; Interop.provider provider; style |]
        static member TryParse(s: string, provider: IFormatProvider, [<Out>] result: byref<TimeOnly>) : bool =
            Interop.store (Interop.call (import<obj> "TimeOnly" "dotnet-culture") "TryParse" [| s; Interop.provider provider |]) Unchecked.defaultof<_> &result
        static member TryParse(s: string, provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<TimeOnly>) : bool =
            Interop.store (Interop.call (import<obj> "TimeOnly" "dotnet-culture") "TryParse" [| s; Interop.provider provider; style |]) Unchecked.defaultof<_> &result
        static member ParseExact(s: string, format: string, provider: IFormatProvider) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider |]
        static member ParseExact(s: string, formats: string[], provider: IFormatProvider) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "ParseExact" [| s; formats; Interop.provider provider |]
        static member ParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "ParseExact" [| s; format; Interop.provider provider; style |]
        static member ParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles) : TimeOnly =
            Interop.call (import<obj> "TimeOnly" "dotnet-culture") "ParseExact" [| s; formats; Interop.provider provider; style |]
        static member TryParseExact(s: string, format: string, provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<TimeOnly>) : bool =
            Interop.store (Interop.call (import<obj> "TimeOnly" "dotnet-culture") "TryParseExact" [| s; format; Interop.provider provider; style |]) Unchecked.defaultof<_> &result
        static member TryParseExact(s: string, formats: string[], provider: IFormatProvider, style: DateTimeStyles, [<Out>] result: byref<TimeOnly>) : bool =
            Interop.store (Interop.call (import<obj> "TimeOnly" "dotnet-culture") "TryParseExact" [| s; formats; Interop.provider provider; style |]) Unchecked.defaultof<_> &result

    type TimeSpan with
        member this.ToString(format: string, formatProvider: IFormatProvider) : string =
            Interop.callOn (Interop.typed this) "ToString" [| format; Interop.provider formatProvider |]
        static member Parse(input: string, formatProvider: IFormatProvider) : TimeSpan =
            Interop.call (import<obj> "TimeSpan" "dotnet-culture") "Parse" [| input; Interop.provider formatProvider |]
        static member TryParse(input: string, formatProvider: IFormatProvider, [<Out>] result: byref<TimeSpan>) : bool =
            Interop.store (Interop.call (import<obj> "TimeSpan" "dotnet-culture") "TryParse" [| input; Interop.provider formatProvider |]) Unchecked.defaultof<_> &result
        static member ParseExact(input: string, format: string, formatProvider: IFormatProvider) : TimeSpan =
            Interop.call (import<obj> "TimeSpan" "dotnet-culture") "ParseExact" [| input; format; Interop.provider formatProvider |]
        static member ParseExact(input: string, formats: string[], formatProvider: IFormatProvider) : TimeSpan =
            Interop.call (import<obj> "TimeSpan" "dotnet-culture") "ParseExact" [| input; formats; Interop.provider formatProvider |]
        static member ParseExact(input: string, format: string, formatProvider: IFormatProvider, styles: TimeSpanStyles) : TimeSpan =
            Interop.call (import<obj> "TimeSpan" "dotnet-culture") "ParseExact" [| input; format; Interop.provider formatProvider; styles |]
        static member ParseExact(input: string, formats: string[], formatProvider: IFormatProvider, styles: TimeSpanStyles) : TimeSpan =
            Interop.call (import<obj> "TimeSpan" "dotnet-culture") "ParseExact" [| input; formats; Interop.provider formatProvider; styles |]
        static member TryParseExact(input: string, format: string, formatProvider: IFormatProvider, [<Out>] result: byref<TimeSpan>) : bool =
            Interop.store (Interop.call (import<obj> "TimeSpan" "dotnet-culture") "TryParseExact" [| input; format; Interop.provider formatProvider |]) Unchecked.defaultof<_> &result
        static member TryParseExact(input: string, formats: string[], formatProvider: IFormatProvider, [<Out>] result: byref<TimeSpan>) : bool =
            Interop.store (Interop.call (import<obj> "TimeSpan" "dotnet-culture") "TryParseExact" [| input; formats; Interop.provider formatProvider |]) Unchecked.defaultof<_> &result
        static member TryParseExact(input: string, format: string, formatProvider: IFormatProvider, styles: TimeSpanStyles, [<Out>] result: byref<TimeSpan>) : bool =
            Interop.store (Interop.call (import<obj> "TimeSpan" "dotnet-culture") "TryParseExact" [| input; format; Interop.provider formatProvider; styles |]) Unchecked.defaultof<_> &result
        static member TryParseExact(input: string, formats: string[], formatProvider: IFormatProvider, styles: TimeSpanStyles, [<Out>] result: byref<TimeSpan>) : bool =
            Interop.store (Interop.call (import<obj> "TimeSpan" "dotnet-culture") "TryParseExact" [| input; formats; Interop.provider formatProvider; styles |]) Unchecked.defaultof<_> &result

    type Convert with
        static member inline ToSByte(value: 'Value, provider: IFormatProvider) : SByte =
            Interop.convert "SByte" (Interop.typed value) provider
        static member inline ToByte(value: 'Value, provider: IFormatProvider) : Byte =
            Interop.convert "Byte" (Interop.typed value) provider
        static member inline ToInt16(value: 'Value, provider: IFormatProvider) : Int16 =
            Interop.convert "Int16" (Interop.typed value) provider
        static member inline ToUInt16(value: 'Value, provider: IFormatProvider) : UInt16 =
            Interop.convert "UInt16" (Interop.typed value) provider
        static member inline ToInt32(value: 'Value, provider: IFormatProvider) : Int32 =
            Interop.convert "Int32" (Interop.typed value) provider
        static member inline ToUInt32(value: 'Value, provider: IFormatProvider) : UInt32 =
            Interop.convert "UInt32" (Interop.typed value) provider
        static member inline ToInt64(value: 'Value, provider: IFormatProvider) : Int64 =
            Interop.convert "Int64" (Interop.typed value) provider
        static member inline ToUInt64(value: 'Value, provider: IFormatProvider) : UInt64 =
            Interop.convert "UInt64" (Interop.typed value) provider
        static member inline ToSingle(value: 'Value, provider: IFormatProvider) : Single =
            Interop.convert "Single" (Interop.typed value) provider
        static member inline ToDouble(value: 'Value, provider: IFormatProvider) : Double =
            Interop.convert "Double" (Interop.typed value) provider
        static member inline ToDecimal(value: 'Value, provider: IFormatProvider) : Decimal =
            Interop.convert "Decimal" (Interop.typed value) provider
        static member inline ToBoolean(value: 'Value, provider: IFormatProvider) : Boolean =
            Interop.convert "Boolean" (Interop.typed value) provider
        static member inline ToChar(value: 'Value, provider: IFormatProvider) : Char =
            Interop.convert "Char" (Interop.typed value) provider
        static member inline ToDateTime(value: 'Value, provider: IFormatProvider) : DateTime =
            Interop.convert "DateTime" (Interop.typed value) provider
        static member inline ToString(value: 'Value, provider: IFormatProvider) : string =
            Interop.format provider "{0}" [| Interop.typed value |]
        static member inline ChangeType(value: 'Value, conversionType: Type, provider: IFormatProvider) : obj =
            Interop.convert conversionType.Name (Interop.typed value) provider

    type String with
        member this.ToString(_provider: IFormatProvider) : string = this
        member this.ToUpper(culture: CultureInfo) : string =
            Interop.call (import<obj> "string" "dotnet-culture/system") "ToUpper" [| this; culture |]
        member this.ToLower(culture: CultureInfo) : string =
            Interop.call (import<obj> "string" "dotnet-culture/system") "ToLower" [| this; culture |]
        member this.StartsWith(value: string, ignoreCase: bool, culture: CultureInfo) : bool =
            Interop.call (import<obj> "string" "dotnet-culture/system") "StartsWith" [| this; value; ignoreCase; culture |]
        member this.EndsWith(value: string, ignoreCase: bool, culture: CultureInfo) : bool =
            Interop.call (import<obj> "string" "dotnet-culture/system") "EndsWith" [| this; value; ignoreCase; culture |]
        member this.Replace(oldValue: string, newValue: string, ignoreCase: bool, culture: CultureInfo) : string =
            Interop.call (import<obj> "string" "dotnet-culture/system") "Replace" [| this; oldValue; newValue; ignoreCase; culture |]
        static member Compare(strA: string, strB: string, ignoreCase: bool, culture: CultureInfo) : int =
            Interop.call (import<obj> "string" "dotnet-culture/system") "Compare" [| strA; strB; ignoreCase; culture |]
        static member Compare(strA: string, strB: string, culture: CultureInfo, options: CompareOptions) : int =
            Interop.call (import<obj> "string" "dotnet-culture/system") "Compare" [| strA; strB; culture; options |]
        static member Compare(strA: string, indexA: int, strB: string, indexB: int, length: int, ignoreCase: bool, culture: CultureInfo) : int =
            Interop.call (import<obj> "string" "dotnet-culture/system") "Compare" [| strA; indexA; strB; indexB; length; ignoreCase; culture |]
        static member Compare(strA: string, indexA: int, strB: string, indexB: int, length: int, culture: CultureInfo, options: CompareOptions) : int =
            Interop.call (import<obj> "string" "dotnet-culture/system") "Compare" [| strA; indexA; strB; indexB; length; culture; options |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0) : string =
            Interop.format provider format [| Interop.typed arg0 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5, arg6: 'T6) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5; Interop.typed arg6 |]
        static member inline Format(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5, arg6: 'T6, arg7: 'T7) : string =
            Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5; Interop.typed arg6; Interop.typed arg7 |]
        static member inline Format(provider: IFormatProvider, format: string, [<ParamArray>] args: obj[]) : string =
            Interop.formatObjects provider format args

    type Text.StringBuilder with
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5, arg6: 'T6) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5; Interop.typed arg6 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, arg0: 'T0, arg1: 'T1, arg2: 'T2, arg3: 'T3, arg4: 'T4, arg5: 'T5, arg6: 'T6, arg7: 'T7) : Text.StringBuilder =
            this.Append(Interop.format provider format [| Interop.typed arg0; Interop.typed arg1; Interop.typed arg2; Interop.typed arg3; Interop.typed arg4; Interop.typed arg5; Interop.typed arg6; Interop.typed arg7 |])
        member inline this.AppendFormat(provider: IFormatProvider, format: string, [<ParamArray>] args: obj[]) : Text.StringBuilder =
            this.Append(Interop.formatObjects provider format args)
#endif
