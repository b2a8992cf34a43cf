// What .NET knows of an enum by reflection, read from a TypeScript enum or from an object like one.
import { ordinalKey } from "../../core/text/comparison";
import { checkChoice } from "../../ground/choice";
import { CompareOptions, CultureTypes, DateTimeStyles, NumberStyles, TimeSpanStyles } from "../../ground/enums";
import { quote, tagOf, wrongArgument } from "../../ground/errors";

/** The value of a member. Where it is a string, the member's number is its position, as C# would count it. */
export type EnumValue = number | bigint | string;

/** A TypeScript enum, or an object from names to values. */
export type EnumType = Readonly<Record<string, EnumValue>>;

/** What a C# declaration says of an enum beside its members. */
export interface EnumOptions {
  /** The `[Flags]` attribute. With it, the `G` format writes a combination as names. */
  flags?: boolean;
  /** It sets the range, and the width of the `X` format. The default is `"int"`, or the first type that fits. */
  underlyingType?: "sbyte" | "byte" | "short" | "ushort" | "int" | "uint" | "long" | "ulong";
}

export interface Member {
  name: string;
  value: EnumValue;
  /** The number, without a sign: its bits in the underlying type. */
  bits: bigint;
  /** Whether another member has the same number. Which of them is written depends on the format. */
  hasAlias: boolean;
}

interface IntegerType {
  width: number;
  isSigned: boolean;
}

export interface Shape extends IntegerType {
  /** In the order of their bits. */
  members: Member[];
  isFlags: boolean;
  /** Where members share a key, each of these has the first. */
  byValue: Map<EnumValue, Member>;
  byName: Map<string, Member>;
  byCaselessName: Map<string, Member>;
  hasStrings: boolean;
  hasBigInts: boolean;
  /** How many keys the object had. Nothing if it is frozen, and so cannot change. */
  keyCount: number | undefined;
}

type UnderlyingType = NonNullable<EnumOptions["underlyingType"]>;

const UNDERLYING_TYPES: Record<UnderlyingType, IntegerType> = {
  sbyte: { width: 8, isSigned: true },
  byte: { width: 8, isSigned: false },
  short: { width: 16, isSigned: true },
  ushort: { width: 16, isSigned: false },
  int: { width: 32, isSigned: true },
  uint: { width: 32, isSigned: false },
  long: { width: 64, isSigned: true },
  ulong: { width: 64, isSigned: false },
};

/** Where `Enum.define` keeps the options. Every build of the library can read them. */
export const OPTIONS = /* @__PURE__ */ Symbol.for("dotnet-culture.EnumOptions");

/** The enums of this library that have the `[Flags]` attribute in .NET. */
const OUR_FLAGS: object[] = [CompareOptions, CultureTypes, DateTimeStyles, NumberStyles, TimeSpanStyles];

export function bitsOf({ width }: IntegerType, number: bigint): bigint {
  return BigInt.asUintN(width, number);
}

export function numberOf({ width, isSigned }: IntegerType, bits: bigint): bigint {
  return isSigned ? BigInt.asIntN(width, bits) : bits;
}

export function fits(type: IntegerType, number: bigint): boolean {
  return numberOf(type, bitsOf(type, number)) === number;
}

export function isInteger(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isInteger(value);
}

/** The names and values of an enum, without the entries from number to name that TypeScript adds. */
export function entriesOf(type: EnumType): [string, EnumValue][] {
  if (tagOf(type) !== "Object") throw wrongArgument("the type", "an enum, or an object like one", type);
  return Object.entries(type).filter(([name]) => !startsAsNumber(name));
}

function startsAsNumber(name: string): boolean {
  return /^-?\d/.test(name);
}

const shapes = /* @__PURE__ */ new WeakMap<EnumType, Shape>();

/** A TypeScript enum is not frozen, and a later declaration can add to it. So a kept shape is checked before its use. */
export function shapeOf(type: EnumType): Shape {
  const known = shapes.get(type);
  if (known && isUpToDate(known, type)) return known;
  const shape = readShape(type);
  shapes.set(type, shape);
  return shape;
}

function isUpToDate({ keyCount, members }: Shape, type: EnumType): boolean {
  if (keyCount === undefined) return true;
  return keyCount === Object.keys(type).length && members.every(({ name, value }) => type[name] === value);
}

/** Nearly every call is about one member. For that, only the member is checked, whatever the size of the enum. */
function ifUpToDate(member: Member | undefined, type: EnumType): Member | undefined {
  return member !== undefined && type[member.name] === member.value ? member : undefined;
}

/** The member with this very value, by the kept shape. Nothing does not mean that there is none. */
export function knownMemberWith(type: EnumType, value: EnumValue): Member | undefined {
  return ifUpToDate((shapes.get(type) ?? shapeOf(type)).byValue.get(value), type);
}

/** The same for a name. */
export function knownMemberNamed(type: EnumType, name: string, ignoreCase: boolean): Member | undefined {
  return ifUpToDate(memberNamed(shapes.get(type) ?? shapeOf(type), name, ignoreCase), type);
}

export function memberNamed({ byName, byCaselessName }: Shape, name: string, ignoreCase: boolean): Member | undefined {
  return ignoreCase ? (byCaselessName.get(name) ?? byCaselessName.get(caselessKey(name))) : byName.get(name);
}

function caselessKey(name: string): string {
  return ordinalKey(name, CompareOptions.OrdinalIgnoreCase);
}

/** Beside its key, it has each name as it is declared and in small letters, which then need no casing. */
function indexByCaselessName(members: Member[]): Map<string, Member> {
  const index = indexBy(members, ({ name }) => caselessKey(name));
  for (const spelling of members.flatMap(({ name }) => [name, name.toLowerCase()])) {
    const member = index.get(caselessKey(spelling));
    if (member) index.set(spelling, member);
  }
  return index;
}

function indexBy<Key>(members: Member[], keyOf: (member: Member) => Key): Map<Key, Member> {
  return new Map([...members].reverse().map((member) => [keyOf(member), member]));
}

function readShape(type: EnumType): Shape {
  const numbered = entriesOf(type).map(([name, value], position) => {
    if (typeof value === "string") return { name, value, number: BigInt(position) };
    if (isInteger(value)) return { name, value, number: BigInt(value) };
    throw wrongArgument(`the member ${quote(name)}`, "a whole number or a string", value);
  });
  const options: EnumOptions = (type as { [OPTIONS]?: EnumOptions })[OPTIONS] ?? {};
  const integerType = integerTypeOf(
    options.underlyingType,
    numbered.map(({ number }) => number),
  );
  const members = numbered.map(({ name, value, number }) => ({
    name,
    value,
    bits: bitsOf(integerType, number),
    hasAlias: false,
  }));
  members.sort((one, other) => Number(one.bits - other.bits));
  members.forEach((member, index) => {
    member.hasAlias = member.bits === members[index - 1]?.bits || member.bits === members[index + 1]?.bits;
  });
  return {
    width: integerType.width,
    isSigned: integerType.isSigned,
    members,
    isFlags: options.flags ?? OUR_FLAGS.includes(type),
    byValue: indexBy(members, ({ value }) => value),
    byName: indexBy(members, ({ name }) => name),
    byCaselessName: indexByCaselessName(members),
    hasStrings: members.some(({ value }) => typeof value === "string"),
    hasBigInts: members.some(({ value }) => typeof value === "bigint"),
    keyCount: Object.isFrozen(type) ? undefined : Object.keys(type).length,
  };
}

function integerTypeOf(declared: UnderlyingType | undefined, numbers: bigint[]): IntegerType {
  const names = Object.keys(UNDERLYING_TYPES) as UnderlyingType[];
  const candidates: UnderlyingType[] =
    declared === undefined ? ["int", "uint", "long", "ulong"] : [checkChoice("underlyingType", declared, names)];
  const fitting = candidates.find((name) => numbers.every((number) => fits(UNDERLYING_TYPES[name], number)));
  if (fitting) return UNDERLYING_TYPES[fitting];
  throw wrongArgument("the members", `numbers that fit ${declared ?? "long or ulong"}`, numbers.join(", "));
}
