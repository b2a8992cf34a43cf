// The phrases that a free-form text is made of, found by asking .NET about every short sequence of fields.
//
// A phrase is a few fields, each with the joint that follows it. "5 March 2024 3:04 PM" has two: a date of three fields,
// and a time of two. Each field takes the phrase from one state to the next, or completes it and gives it a meaning.

export enum FieldKind {
  /** One or two digits. */
  Number,
  /** Three digits or more. */
  Year,
  MonthName,
}

export enum Joint {
  /** White space, or nothing that joins. */
  Space,
  /** Any date separator. */
  Slash,
  /** Any time separator. */
  Colon,
  /** AM or PM. */
  Meridiem,
  /** 年, 月, 日 and their like, which say what their number is. */
  DateSuffix,
  /** 時, 分, 秒 and their like. */
  TimeSuffix,
  /** The end of the text. */
  End,
}

/** What an unfinished phrase has so far. A name that ends in "Slash" has a date separator last, and others a space. */
export enum State {
  Start,
  Number,
  NumberSlash,
  Month,
  Year,
  TwoNumbers,
  /** "3/5 ", which can be a whole date before an hour. */
  NumberSlashNumber,
  TwoNumbersSlash,
  NumberAndMonth,
  /** "5/May ", which .NET reads as "May 5" if nothing follows. */
  NumberSlashMonth,
  NumberAndMonthSlash,
  MonthAndNumber,
  MonthAndNumberSlash,
  /** In either order. */
  YearAndNumber,
  YearAndNumberSlash,
  /** In either order. */
  YearAndMonth,
  YearAndMonthSlash,
  /** "15:". */
  Hour,
  /** "15:04:". */
  HourAndMinute,
  DateSuffix,
  NumberAndDateSuffix,
  TimeSuffix,
}

/** What a complete phrase holds. The culture decides later which of its bare numbers is which. */
export enum Meaning {
  TwoNumbers,
  MonthThenNumber,
  NumberThenMonth,
  YearAndNumber,
  /** A year, a month's name, and any day. */
  YearAndMonth,
  ThreeNumbers,
  TwoNumbersThenYear,
  YearAndTwoNumbers,
  MonthAndTwoNumbers,
  Hour,
  HourAndMinute,
  HourMinuteAndSecond,
  /** Fields with suffixes, which have set their own values. */
  Suffixed,
  DayAfterSuffix,
  YearBeforeSuffix,
  NumbersAroundSuffix,
}

/** A field in a state either takes the phrase to the `next` state, or completes it with a `meaning`. */
export interface Rule {
  next: State;
  meaning: Meaning | undefined;
}

const FIELD_COUNT = FieldKind.MonthName + 1;
const JOINT_COUNT = Joint.End + 1;
const STATE_COUNT = State.TimeSuffix + 1;

const placeOf = (state: State, field: FieldKind, joint: Joint): number =>
  (state * FIELD_COUNT + field) * JOINT_COUNT + joint;

class RuleTable {
  readonly rules: (Rule | undefined)[] = [];

  constructor() {
    while (this.rules.length < STATE_COUNT * FIELD_COUNT * JOINT_COUNT) this.rules.push(undefined);
  }

  goesOn(states: State[], field: FieldKind, joints: Joint[], next: State): void {
    this.add(states, field, joints, { next, meaning: undefined });
  }

  completes(states: State[], field: FieldKind, joints: Joint[], meaning: Meaning): void {
    this.add(states, field, joints, { next: State.Start, meaning });
  }

  private add(states: State[], field: FieldKind, joints: Joint[], rule: Rule): void {
    for (const state of states) {
      for (const joint of joints) this.rules[placeOf(state, field, joint)] = rule;
    }
  }
}

const ONE_NUMBER = [State.Number, State.NumberSlash];
const TWO_NUMBERS = [State.TwoNumbers, State.NumberSlashNumber, State.TwoNumbersSlash];
/** A number and a month's name in either order, with a space after them. */
const NUMBER_AND_MONTH = [State.NumberAndMonth, State.NumberSlashMonth, State.MonthAndNumber];
const NUMBER_AND_MONTH_SLASH = [State.NumberAndMonthSlash, State.MonthAndNumberSlash];
const YEAR_AND_NUMBER = [State.YearAndNumber, State.YearAndNumberSlash];
const YEAR_AND_MONTH = [State.YearAndMonth, State.YearAndMonthSlash];
const IN_TIME = [State.Hour, State.HourAndMinute];
/** A time can start here, and what came before it is then dropped or has set its own values. */
const BEFORE_TIME = [
  State.Start,
  State.TwoNumbers,
  State.NumberSlashNumber,
  ...NUMBER_AND_MONTH,
  State.DateSuffix,
  State.NumberAndDateSuffix,
];

const SPACE = [Joint.Space];
const SLASH = [Joint.Slash];
const SPACE_OR_SLASH = [Joint.Space, Joint.Slash];
const END = [Joint.End];
const SPACE_OR_END = [Joint.Space, Joint.End];
const SPACE_MERIDIEM_OR_END = [Joint.Space, Joint.Meridiem, Joint.End];

function addFirstFields(table: RuleTable): void {
  table.goesOn([State.Start], FieldKind.Number, SPACE, State.Number); // "5 "
  table.goesOn([State.Start], FieldKind.Number, SLASH, State.NumberSlash); // "5/"
  table.goesOn([State.Start], FieldKind.MonthName, SPACE_OR_SLASH, State.Month); // "May "
  table.goesOn([State.Start], FieldKind.Year, SPACE_OR_SLASH, State.Year); // "2024-"
}

function addSecondFields(table: RuleTable): void {
  table.goesOn([State.Number], FieldKind.Number, SPACE, State.TwoNumbers); // "3 5 "
  table.goesOn([State.NumberSlash], FieldKind.Number, SPACE, State.NumberSlashNumber); // "3/5 "
  table.goesOn(ONE_NUMBER, FieldKind.Number, SLASH, State.TwoNumbersSlash); // "3/5/"
  table.completes(ONE_NUMBER, FieldKind.Number, END, Meaning.TwoNumbers); // "3/5"

  table.goesOn([State.Number], FieldKind.MonthName, SPACE, State.NumberAndMonth); // "5 May "
  table.goesOn([State.NumberSlash], FieldKind.MonthName, SPACE, State.NumberSlashMonth); // "5-May "
  table.goesOn(ONE_NUMBER, FieldKind.MonthName, SLASH, State.NumberAndMonthSlash); // "5-May-"
  table.completes(ONE_NUMBER, FieldKind.MonthName, END, Meaning.NumberThenMonth); // "5 May"

  table.goesOn([State.Month], FieldKind.Number, SPACE, State.MonthAndNumber); // "May 5, "
  table.goesOn([State.Month], FieldKind.Number, SLASH, State.MonthAndNumberSlash); // "May/5/"
  table.completes([State.Month], FieldKind.Number, END, Meaning.MonthThenNumber); // "May 5"

  table.goesOn([State.Year], FieldKind.Number, SPACE, State.YearAndNumber); // "2024 3 "
  table.goesOn([State.Year], FieldKind.Number, SLASH, State.YearAndNumberSlash); // "2024-03-"
  table.completes([State.Year], FieldKind.Number, END, Meaning.YearAndNumber); // "2024-03"

  table.goesOn(ONE_NUMBER, FieldKind.Year, SPACE, State.YearAndNumber); // "3 2024 "
  table.goesOn(ONE_NUMBER, FieldKind.Year, SLASH, State.YearAndNumberSlash); // "3/2024/"
  table.completes(ONE_NUMBER, FieldKind.Year, END, Meaning.YearAndNumber); // "3/2024"

  table.goesOn([State.Year], FieldKind.MonthName, SPACE, State.YearAndMonth); // "2024 May "
  table.goesOn([State.Year], FieldKind.MonthName, SLASH, State.YearAndMonthSlash); // "2024-May-"
  table.completes([State.Year], FieldKind.MonthName, END, Meaning.YearAndMonth); // "2024 May"

  table.goesOn([State.Month], FieldKind.Year, SPACE, State.YearAndMonth); // "May 2024 "
  table.goesOn([State.Month], FieldKind.Year, SLASH, State.YearAndMonthSlash); // "May/2024/"
  table.completes([State.Month], FieldKind.Year, END, Meaning.YearAndMonth); // "May 2024"
}

/** An AM or PM may follow a date's last number only where that number cannot be an hour. */
function addThirdFields(table: RuleTable): void {
  table.completes(TWO_NUMBERS, FieldKind.Number, SPACE_OR_END, Meaning.ThreeNumbers); // "3/5/24"
  table.completes([State.TwoNumbersSlash], FieldKind.Number, [Joint.Meridiem], Meaning.ThreeNumbers); // "3/5/24 PM 3:04"
  table.completes(TWO_NUMBERS, FieldKind.Year, SPACE_OR_END, Meaning.TwoNumbersThenYear); // "3/5/2024"
  table.completes(TWO_NUMBERS, FieldKind.MonthName, SPACE_OR_END, Meaning.MonthAndTwoNumbers); // "5 24 May"

  table.completes(NUMBER_AND_MONTH, FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.MonthAndTwoNumbers); // "5 May 24"
  table.completes(NUMBER_AND_MONTH_SLASH, FieldKind.Number, SPACE_OR_END, Meaning.MonthAndTwoNumbers); // "5-May-24"
  table.completes(NUMBER_AND_MONTH, FieldKind.Year, SPACE_OR_END, Meaning.YearAndMonth); // "May 5, 2024"
  table.completes(NUMBER_AND_MONTH_SLASH, FieldKind.Year, SPACE_OR_END, Meaning.YearAndMonth); // "5-May-2024"

  table.completes(YEAR_AND_NUMBER, FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.YearAndTwoNumbers); // "2024-03-05"
  table.completes(YEAR_AND_NUMBER, FieldKind.MonthName, SPACE_OR_END, Meaning.YearAndMonth); // "2024 5 May"
  table.completes(YEAR_AND_MONTH, FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.YearAndMonth); // "2024 May 5"
}

function addTimes(table: RuleTable): void {
  const meridiem = [Joint.Meridiem];
  table.completes([State.Start, State.DateSuffix], FieldKind.Number, meridiem, Meaning.Hour); // "3 PM"
  table.completes([State.Number], FieldKind.Number, meridiem, Meaning.HourAndMinute); // "3 04 PM"
  table.completes([State.TwoNumbers, State.NumberSlashNumber], FieldKind.Number, meridiem, Meaning.HourMinuteAndSecond); // "3 04 05 PM"

  table.goesOn(BEFORE_TIME, FieldKind.Number, [Joint.Colon], State.Hour); // "15:"
  table.goesOn([State.Hour], FieldKind.Number, [Joint.Colon], State.HourAndMinute); // "15:04:"
  table.completes([State.Hour], FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.HourAndMinute); // "15:04"
  table.completes([State.HourAndMinute], FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.HourMinuteAndSecond); // "15:04:05"

  // Where a dot separates times, a date that starts with "5." looks like a time until its month comes.
  table.goesOn([State.Hour], FieldKind.MonthName, SPACE, State.NumberAndMonth); // "5. May 2024"
  table.completes([State.Hour], FieldKind.MonthName, END, Meaning.NumberThenMonth); // "5. May"
}

function addSuffixedFields(table: RuleTable, field: FieldKind): void {
  const dateSuffix = [Joint.DateSuffix];
  table.goesOn([State.Start, State.DateSuffix, State.TimeSuffix], field, dateSuffix, State.DateSuffix); // "2024年3月"
  table.goesOn([State.Number, State.NumberAndDateSuffix], field, dateSuffix, State.NumberAndDateSuffix); // "24 3月"
  table.goesOn([State.Year], field, dateSuffix, State.YearAndMonth); // "2024 3月"
  const twoFields = [State.NumberSlashNumber, State.TwoNumbersSlash, ...NUMBER_AND_MONTH];
  table.completes(twoFields, field, dateSuffix, Meaning.Suffixed); // "24/3/5日"
  table.goesOn([...BEFORE_TIME, ...IN_TIME, State.TimeSuffix], field, [Joint.TimeSuffix], State.TimeSuffix); // "15時4分"
}

function addNumbersAfterSuffixes(table: RuleTable): void {
  table.goesOn([State.DateSuffix, State.TimeSuffix], FieldKind.Number, SPACE, State.Hour); // "3月5日 15 04"
  table.completes([State.DateSuffix], FieldKind.Number, END, Meaning.DayAfterSuffix); // "3月5"
  table.completes([State.NumberAndDateSuffix], FieldKind.Number, SPACE_MERIDIEM_OR_END, Meaning.NumbersAroundSuffix); // "24 3月 5"
  table.goesOn([State.TimeSuffix], FieldKind.Number, SLASH, State.NumberSlash); // "15時 3/5"
  table.completes([State.TimeSuffix], FieldKind.Number, [Joint.Meridiem, Joint.End], Meaning.Suffixed); // "15時4"
}

function listRules(): (Rule | undefined)[] {
  const table = new RuleTable();
  addFirstFields(table);
  addSecondFields(table);
  addThirdFields(table);
  addTimes(table);
  addSuffixedFields(table, FieldKind.Number);
  addSuffixedFields(table, FieldKind.Year);
  addNumbersAfterSuffixes(table);
  return table.rules;
}

let rules: (Rule | undefined)[] | undefined;

/** Nothing if no date or time has this field here. */
export function ruleFor(state: State, field: FieldKind, joint: Joint): Rule | undefined {
  rules ??= listRules();
  return rules[placeOf(state, field, joint)];
}

/** What a phrase means if nothing follows its last joint, as in "May 5," or "3月5日". */
export function meaningAtEnd(state: State): Meaning | undefined {
  switch (state) {
    case State.TwoNumbers:
    case State.NumberSlashNumber:
      return Meaning.TwoNumbers;
    case State.NumberAndMonth:
      return Meaning.NumberThenMonth;
    case State.MonthAndNumber:
    case State.NumberSlashMonth:
      return Meaning.MonthThenNumber;
    case State.YearAndNumber:
      return Meaning.YearAndNumber;
    case State.YearAndMonth:
      return Meaning.YearAndMonth;
    case State.DateSuffix:
    case State.TimeSuffix:
      return Meaning.Suffixed;
    case State.NumberAndDateSuffix:
      return Meaning.YearBeforeSuffix;
    default:
      return undefined;
  }
}

export function isInTime(state: State): boolean {
  return state === State.Hour || state === State.HourAndMinute;
}

export function hasYearAndNumber(state: State): boolean {
  return state === State.YearAndNumber || state === State.YearAndNumberSlash;
}

export function hasYear(state: State): boolean {
  return state === State.Year || hasYearAndNumber(state) || YEAR_AND_MONTH.indexOf(state) >= 0;
}

/** "Z" and "GMT" may stand between phrases, in a time, and after numbers that may yet become one. */
export function allowsUtcMark(state: State): boolean {
  const mayBecomeTime = state === State.Number || state === State.TwoNumbers;
  return state === State.Start || isInTime(state) || state === State.TimeSuffix || mayBecomeTime;
}

/** A weekday or an era after a year and one more field cancels the separator before it: "2024/3/ Tue" is a date. */
export function afterWeekdayOrEra(state: State): State {
  if (state === State.YearAndNumberSlash) return State.YearAndNumber;
  return state === State.YearAndMonthSlash ? State.YearAndMonth : state;
}

/** Where dates and times share a separator, a year shows that what looked like a time is a date: "5.3.2024". */
export function asDate(state: State): State {
  if (state === State.Hour) return State.NumberSlash;
  return state === State.HourAndMinute ? State.TwoNumbersSlash : state;
}
