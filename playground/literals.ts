// A value as C# and TypeScript write it.
import { visibleJson } from "../src/entries/cli/table";
import { isNumberType, type NumberTypeName, type TypeName } from "../src/entries/cli/values";
import { type DateTime, DateTimeKind } from "../src/index";
import type { Code } from "./question";

/** `value` is what `text` was read as. */
export interface Argument {
  type: TypeName;
  text: string;
  value: unknown;
}

/** `#` stands for the digits. C# has no literal for a `BigInteger`. */
const CSHARP_LITERALS: Partial<Record<TypeName, string>> = {
  SByte: "(sbyte)(#)",
  Byte: "(byte)#",
  Int16: "(short)(#)",
  UInt16: "(ushort)#",
  Int32: "#",
  UInt32: "#u",
  Int64: "#L",
  UInt64: "#UL",
  Single: "#f",
  Double: "#d",
  Decimal: "#m",
};

const BIGINT_TYPES: TypeName[] = ["Int64", "UInt64", "BigInteger"];
const WHOLE_SECONDS = /^(\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+)\.0+$/;

export function inBoth(code: string): Code {
  return { csharp: code, typescript: code };
}

export function literalOf({ type, text, value }: Argument): Code {
  if (isNumberType(type)) {
    return { csharp: csharpNumber(type, String(value)), typescript: typescriptNumber(type, String(value)) };
  }
  if (type === "Boolean") return inBoth(String(value));
  if (type === "String") return inBoth(visibleJson(text));
  return inBoth(type === "DateTime" ? dateLiteral(value as DateTime, text) : parseCall(type, text));
}

function parseCall(type: TypeName, text: string, styles = ""): string {
  return `${type}.Parse(${visibleJson(text)}, CultureInfo.InvariantCulture${styles})`;
}

function dateLiteral(date: DateTime, text: string): string {
  if (date.Kind !== DateTimeKind.Unspecified) return parseCall("DateTime", text, ", DateTimeStyles.RoundtripKind");
  const fields = WHOLE_SECONDS.exec(date.ToString("O"))?.slice(1).map(Number);
  if (!fields) return parseCall("DateTime", text);
  const isMidnight = fields.slice(3).every((field) => field === 0);
  return `new DateTime(${(isMidnight ? fields.slice(0, 3) : fields).join(", ")})`;
}

function hasPoint(digits: string): boolean {
  return /\.\d+$/.test(digits);
}

function csharpNumber(type: NumberTypeName, digits: string): string {
  const literal = CSHARP_LITERALS[type];
  if (!literal || !Number.isFinite(Number(digits))) return parseCall(type, digits);
  return type === "Double" && hasPoint(digits) ? digits : literal.replace("#", digits);
}

/** A bare number is a `Double`, and that rounds 125 under E1 otherwise than an `Int32` does. */
function typescriptNumber(type: NumberTypeName, digits: string): string {
  if (type === "Double") return digits;
  if (type === "Decimal") return `Decimal(${visibleJson(digits)})`;
  return BIGINT_TYPES.includes(type) ? `${type}(${digits}n)` : `${type}(${digits})`;
}
