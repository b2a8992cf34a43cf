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

// <classes>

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

// <abbreviations>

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
    // <members>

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

    // <overloads>
#endif
