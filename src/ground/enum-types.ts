// The types that keep one numeric enum from being passed as another. None of this exists at run time.

/** A plain number suits any mark, since the mark is optional. A number with another enum's mark does not. */
export interface EnumMark<Name extends string> {
  /** Only the compiler sees this. */
  readonly __enum?: Name;
}

/** An enum with no members takes any plain number. As a key it stands for every number, which a marked one does not. */
declare enum AnyNumber {}

/** The numbers that members have. Unlike the literals 0 to 6, they are no `AnyNumber`, so their mark always counts. */
declare enum MemberNumber {
  Zero = 0,
  One = 1,
  Two = 2,
  Three = 3,
  Four = 4,
  Five = 5,
  Six = 6,
}

/** A member of an enum, with its value. */
export type EnumMember<Name extends string, Value extends number> = Extract<MemberNumber, Value> & EnumMark<Name>;

/**
 * A number of one enum. It takes a plain number and `A | B`, and `Record<DayOfWeek, string>` takes any number as a key.
 * It refuses the members of every other enum, and so that enum's type, which includes them.
 */
export type EnumNumber<Name extends string> = (number & EnumMark<Name>) | EnumMember<Name, number> | AnyNumber;
