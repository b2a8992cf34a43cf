// What the type of an expression says of its value.
import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../rule";
import { ownerOf } from "./declarations";

const DATE_KINDS = ["DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan"] as const;
const VALUE_KINDS = [...DATE_KINDS, "Decimal", "TypedNumber", "Guid", "Money"] as const;

/** Our types whose objects stand for a value. A `TypedNumber` is the result of a cast such as `Int32(5)`. */
export type ValueKind = (typeof VALUE_KINDS)[number];

export type Kind = ValueKind | "Date" | "number" | "bigint" | "string" | "boolean" | "array" | "unknown" | "other";

export function isValueKind(kind: string | undefined): kind is ValueKind {
  return VALUE_KINDS.includes(kind as ValueKind);
}

export function isDateKind(kind: string | undefined): boolean {
  return DATE_KINDS.includes(kind as (typeof DATE_KINDS)[number]);
}

export function typeOf({ services }: TypedFile, node: TSESTree.Node): ts.Type {
  return services.getTypeAtLocation(node);
}

function alternativesOf({ checker }: TypedFile, type: ts.Type): ts.Type[] {
  const known = type.flags & ts.TypeFlags.Instantiable ? (checker.getBaseConstraintOfType(type) ?? type) : type;
  return known.isUnion() ? known.types : [known];
}

function isNullish(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never)) !== 0;
}

/** The members of a union, without `null` and `undefined`. Any other type is its own one member. */
export function presentTypes(file: TypedFile, type: ts.Type): ts.Type[] {
  return alternativesOf(file, type).filter((member) => !isNullish(member));
}

/** Without `strictNullChecks` no type tells, so any value may be. */
export function mayBeMissing(file: TypedFile, type: ts.Type): boolean {
  const isStrictByDefault = Number.parseFloat(ts.versionMajorMinor) >= 6;
  const { strict = isStrictByDefault, strictNullChecks = strict } = file.services.program.getCompilerOptions();
  return !strictNullChecks || alternativesOf(file, type).some(isNullish);
}

function hasFlag(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.isIntersection() ? type.types : [type]).some((part) => (part.flags & flags) !== 0);
}

/** By the declarations of its members, which a subclass, a brand and a mapped type such as `Readonly` all keep. */
function valueKindOf(type: ts.Type): ValueKind | undefined {
  if (!ownerOf(type.getProperty("toJSON"))) return undefined;
  const owners = type.getProperties().map(ownerOf);
  return owners.includes("DecimalValue") ? "Decimal" : owners.find(isValueKind);
}

export function kindOf({ checker }: TypedFile, type: ts.Type): Kind {
  if (hasFlag(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return "unknown";
  if (hasFlag(type, ts.TypeFlags.StringLike)) return "string";
  if (hasFlag(type, ts.TypeFlags.NumberLike)) return "number";
  if (hasFlag(type, ts.TypeFlags.BigIntLike)) return "bigint";
  if (hasFlag(type, ts.TypeFlags.BooleanLike)) return "boolean";
  if (checker.isArrayType(type) || checker.isTupleType(type)) return "array";
  if (type.getSymbol()?.name === "Date" && type.getProperty("getTimezoneOffset")) return "Date";
  return valueKindOf(type) ?? "other";
}

/** The kinds that a value of a type may have, when it is there. */
export function kindsOf(file: TypedFile, type: ts.Type): Kind[] {
  return [...new Set(presentTypes(file, type).map((member) => kindOf(file, member)))];
}

export function kindsAt(file: TypedFile, node: TSESTree.Node): Kind[] {
  return kindsOf(file, typeOf(file, node));
}

/** The kind of an expression that has only one. */
export function soleKindAt(file: TypedFile, node: TSESTree.Node): Kind | undefined {
  const kinds = kindsAt(file, node);
  return kinds.length === 1 ? kinds[0] : undefined;
}

/** The type of an array's items. */
export function itemTypeOf(file: TypedFile, type: ts.Type): ts.Type | undefined {
  const array = presentTypes(file, type).find((member) => member.getProperty("lastIndexOf"));
  return array?.getNumberIndexType();
}

function markOf({ checker }: TypedFile, type: ts.Type): string | undefined {
  const mark = type.getProperty("__enum");
  const name = mark && ownerOf(mark) ? checker.getNonNullableType(checker.getTypeOfSymbol(mark)) : undefined;
  return name?.isStringLiteral() ? name.value : undefined;
}

/** The name of the enum of ours that a type is. One member of its union has no mark. */
export function ourEnumOf(file: TypedFile, type: ts.Type): string | undefined {
  const members = presentTypes(file, type).filter((member) => ownerOf(member.getSymbol()) !== "AnyNumber");
  return commonName(members.map((member) => markOf(file, member)));
}

/** The name of the numeric enum, ours or TypeScript's, that every value of a type belongs to. */
export function enumOf(file: TypedFile, type: ts.Type): string | undefined {
  const declaredNames = presentTypes(file, type).map((member) => {
    const isNumericEnum = member.flags & ts.TypeFlags.EnumLike && member.flags & ts.TypeFlags.NumberLike;
    const symbol = isNumericEnum ? file.checker.getBaseTypeOfLiteralType(member).getSymbol() : undefined;
    return ownerOf(symbol) ? undefined : symbol?.name;
  });
  return ourEnumOf(file, type) ?? commonName(declaredNames);
}

function commonName(names: (string | undefined)[]): string | undefined {
  return names.every((name) => name === names[0]) ? names[0] : undefined;
}

/** How a message calls a kind. */
export function nameOfKind(kind: ValueKind): string {
  return kind === "TypedNumber" ? "cast number" : kind;
}

/** `Money` is ours and not .NET's, so its methods are in camelCase. */
export function methodOf(kind: ValueKind, name: string): string {
  return kind === "Money" ? name[0].toLowerCase() + name.slice(1) : name;
}
