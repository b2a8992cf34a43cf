// Reads a date with no format. Fields and their joints gather into phrases (grammar.ts), and each complete phrase sets a
// date or a time (meanings.ts). Weekdays, eras, zones and fillers may stand between the fields.

import { Code } from "../../../ground/code";
import { isDigit, isLetter } from "../../../ground/unicode";
import { fullYear } from "../../calendar/days";
import type { Moment } from "../../date/moment";
import { fail } from "../failure";
import { AFTER_NOON, BEFORE_NOON, completeDate, type Fields, momentOfFields } from "../fields";
import { MISSING } from "../missing";
import {
  afterWeekdayOrEra,
  allowsUtcMark,
  asDate,
  FieldKind,
  hasYear,
  hasYearAndNumber,
  isInTime,
  Joint,
  type Meaning,
  meaningAtEnd,
  ruleFor,
  State,
} from "./grammar";
import { readIsoTime } from "./iso";
import { isAtSign, isFenced, skipGap, takeDecimalMark, takeFraction, takeOffset, takeTrailingNuls } from "./marks";
import { isTime, settle } from "./meanings";
import { addNumber, emptyPhrase, hasSuffix, MOST_NUMBERS, type Phrase } from "./phrase";
import { Scanner } from "./scanner";
import { type Vocabulary, vocabularyOf } from "./vocabulary";
import type { Unit, Word } from "./word-table";

/** What each step of reading gives: nothing if the text fits, and otherwise what was expected in its place. */
type Expected = string | undefined;

const MOST_DIGITS = 8;

export function readFreely(text: string, vocabulary: Vocabulary, fields: Fields): Moment | undefined {
  return new Reader(new Scanner(text), vocabulary, fields).read();
}

class Reader {
  declare private readonly scanner: Scanner;
  declare private readonly fields: Fields;
  declare private readonly phrase: Phrase;
  /** An era can switch it to that of another calendar. */
  declare private vocabulary: Vocabulary;
  declare private hasCompletePhrase: boolean;
  declare private isAtIsoTime: boolean;

  constructor(scanner: Scanner, vocabulary: Vocabulary, fields: Fields) {
    this.scanner = scanner;
    this.vocabulary = vocabulary;
    this.fields = fields;
    this.phrase = emptyPhrase();
    this.hasCompletePhrase = false;
    this.isAtIsoTime = false;
  }

  read(): Moment | undefined {
    const { scanner, fields } = this;
    for (scanner.skipWhiteSpace(); !scanner.isAtEnd(); scanner.skipWhiteSpace()) {
      const start = scanner.position;
      const expected = this.readPiece();
      if (expected !== undefined) return fail(start, expected);
      if (this.isAtIsoTime) return readIsoTime(scanner, fields, this.vocabulary.isFramework);
    }
    const end = scanner.text.length;
    const expected = this.readEnd() ?? this.applyMeridiem();
    if (expected !== undefined) return fail(end, expected);
    return momentOfFields(fields, completeDate(fields), end);
  }

  /** Reads one field with its joint, one word or one offset. */
  private readPiece(): Expected {
    const { scanner, vocabulary } = this;
    const isAtDigit = isDigit(scanner.code);
    if (isAtDigit && !vocabulary.hasNamesWithDigits) return this.readNumber();
    const numeral = this.fields.calendar.numerals?.read(scanner.text, scanner.position);
    if (numeral) {
      scanner.moveTo(numeral.end);
      return this.readField(numeral.value < 100 ? FieldKind.Number : FieldKind.Year, numeral.value, true);
    }
    const word = vocabulary.words.takeWord(scanner);
    if (word) return this.readWord(word);
    return isAtDigit ? this.readNumber() : this.readMark();
  }

  private readNumber(): Expected {
    const { scanner } = this;
    const start = scanner.position;
    const value = scanner.takeNumber(MOST_DIGITS);
    if (value === MISSING) return "a shorter number";
    const field = scanner.position - start > 2 ? FieldKind.Year : FieldKind.Number;
    const joint = this.takePlainJoint(field);
    if (joint === undefined) return this.readField(field, value, false);
    return this.noteField(field, value) ?? this.addField(field, value, joint);
  }

  /** Most numbers end the text, or have a hyphen or the culture's own separator after them. None needs a look-up. */
  private takePlainJoint(field: FieldKind): Joint | undefined {
    const { scanner, vocabulary } = this;
    if (scanner.isAtEnd()) return Joint.End;
    if (scanner.takeCode(vocabulary.timeMark)) return Joint.Colon;
    // In a time, a dot can start a fraction.
    if (isInTime(this.phrase.state)) return undefined;
    const isHyphenInDate = scanner.code === Code.Minus && vocabulary.hasPlainIsoMarks && !this.isCompletedBy(field);
    return scanner.takeCode(isHyphenInDate ? Code.Minus : vocabulary.dateMark) ? Joint.Slash : undefined;
  }

  /** What is neither a number nor a word can only be an offset, or stand around the whole text. */
  private readMark(): Expected {
    const { scanner, fields } = this;
    if (scanner.code === Code.NumberSign && isFenced(scanner.text)) {
      scanner.moveTo(scanner.position + 1);
      return undefined;
    }
    if (takeTrailingNuls(scanner)) return undefined;
    if (isLetter(scanner.text[scanner.position])) return "a word that this culture's dates have";
    if (fields.offset !== undefined) return "a number or a name";
    fields.offset = takeOffset(scanner);
    return fields.offset === undefined ? "a number, a name or an offset" : undefined;
  }

  private readWord(word: Word): Expected {
    switch (word.role) {
      case "month":
        return this.readField(FieldKind.MonthName, word.value, false);
      case "firstYear":
        return this.readField(FieldKind.Year, 1, false);
      case "weekday":
        return this.setWeekday(word.value);
      case "era":
        return this.setEra(word);
      case "meridiem":
        return this.setMeridiem(word.value);
      case "utc":
        return this.setUtc();
      default:
        return undefined;
    }
  }

  private setWeekday(weekday: number): Expected {
    const { fields, phrase } = this;
    if (fields.weekday !== MISSING || phrase.state === State.Hour) return "no weekday here";
    fields.weekday = weekday;
    phrase.state = afterWeekdayOrEra(phrase.state);
    return undefined;
  }

  private setEra({ value, switchesTo }: Word): Expected {
    const { fields, phrase } = this;
    fields.era = value;
    if (switchesTo) {
      fields.calendar = switchesTo.calendar();
      this.vocabulary = vocabularyOf(switchesTo);
    }
    phrase.state = afterWeekdayOrEra(phrase.state);
    return undefined;
  }

  private setMeridiem(half: number): Expected {
    if (this.fields.meridiem !== MISSING) return "no second AM or PM";
    this.fields.meridiem = half;
    return undefined;
  }

  private setUtc(): Expected {
    const { fields } = this;
    if (fields.offset !== undefined || !allowsUtcMark(this.phrase.state)) return "no time zone here";
    fields.offset = 0;
    fields.isUtc = true;
    return undefined;
  }

  /** Reads what follows a field, up to and with its joint. `isNumeral` is for a number in Hebrew letters. */
  private readField(field: FieldKind, value: number, isNumeral: boolean): Expected {
    const { scanner } = this;
    const expected = this.noteField(field, value) ?? this.readTimeTail(field);
    if (expected !== undefined) return expected;
    const fieldEnd = scanner.position;
    if (this.vocabulary.skipsDirectionMarks) skipGap(scanner);
    else scanner.skipWhiteSpace();
    if (scanner.isAtEnd()) return this.addField(field, value, Joint.End);
    const word = isDigit(scanner.code) ? undefined : this.vocabulary.words.takeSeparator(scanner);
    if (!word) {
      // Hebrew dates have spaces where others have separators.
      return this.addField(field, value, isNumeral && field === FieldKind.Number ? Joint.Slash : Joint.Space);
    }
    if (isNumeral && !this.mayFollowNumeral(field, word)) return "a space after the numeral";
    return this.readSeparator(field, value, word, fieldEnd);
  }

  private noteField(field: FieldKind, value: number): Expected {
    const { phrase } = this;
    if (field === FieldKind.MonthName) {
      if (phrase.month !== MISSING) return "one month";
      phrase.month = value;
    } else if (phrase.numberCount === MOST_NUMBERS) {
      return "no more numbers";
    } else if (field === FieldKind.Year) {
      if (phrase.year !== MISSING) return "one year";
      phrase.year = value;
    }
    return undefined;
  }

  /** Reads a fraction after the seconds, and an offset after the minutes or the seconds. */
  private readTimeTail(field: FieldKind): Expected {
    const { scanner, phrase } = this;
    if (field === FieldKind.MonthName || !isInTime(phrase.state)) return undefined;
    if (
      phrase.state === State.HourAndMinute &&
      this.hasTwoMore() &&
      takeDecimalMark(scanner, this.vocabulary.isFramework)
    ) {
      this.fields.fraction = takeFraction(scanner);
    }
    return this.readTimeOffset();
  }

  /** An offset that follows a time is read at once, before its hyphen can be taken for a date separator. */
  private readTimeOffset(): Expected {
    const { scanner, fields } = this;
    if (!this.hasTwoMore()) return undefined;
    const start = scanner.position;
    scanner.skipWhiteSpace();
    if (!isAtSign(scanner)) {
      scanner.moveTo(start);
      return undefined;
    }
    if (fields.offset !== undefined) return "one time zone";
    fields.offset = takeOffset(scanner);
    return fields.offset === undefined ? "an offset such as +01:00" : undefined;
  }

  /** A text's last character starts neither a fraction nor an offset. */
  private hasTwoMore(): boolean {
    return this.scanner.position + 2 <= this.scanner.text.length;
  }

  private mayFollowNumeral(field: FieldKind, { separator }: Word): boolean {
    if (field === FieldKind.Year) return separator === "hyphen" && this.isCompletedBy(field);
    return separator === "hyphen" || separator === "date";
  }

  private isCompletedBy(field: FieldKind): boolean {
    return ruleFor(this.phrase.state, field, Joint.Space)?.meaning !== undefined;
  }

  private readSeparator(field: FieldKind, value: number, word: Word, fieldEnd: number): Expected {
    switch (word.separator) {
      case "date":
        return this.addField(field, value, Joint.Slash);
      case "hyphen":
        if (!this.isCompletedBy(field)) return this.addField(field, value, Joint.Slash);
        // After a complete phrase, a hyphen starts an offset.
        this.scanner.moveTo(fieldEnd);
        return this.addField(field, value, Joint.Space);
      case "time":
        return this.addField(field, value, this.isSurelyInDate(field) ? Joint.Slash : Joint.Colon);
      case "iso":
        return this.startIsoTime(field, value);
      default:
        if (field === FieldKind.MonthName) return "a separator after the month";
        if (word.separator === "meridiem") return this.addBeforeMeridiem(field, value, word.value);
        return this.addSuffixed(field, value, word.separator as Unit);
    }
  }

  /** Whether a separator that dates and times share belongs to a date, since a year or a month's name is there. */
  private isSurelyInDate(field: FieldKind): boolean {
    return this.vocabulary.sharesSeparator && (field !== FieldKind.Number || hasYear(this.phrase.state));
  }

  private startIsoTime(field: FieldKind, day: number): Expected {
    const { fields, phrase } = this;
    if (field !== FieldKind.Number || !hasYearAndNumber(phrase.state))
      return "a year and a month before the day and its T";
    fields.year = phrase.year;
    fields.month = phrase.first;
    fields.day = day;
    this.isAtIsoTime = true;
    return undefined;
  }

  private addBeforeMeridiem(field: FieldKind, value: number, half: number): Expected {
    const { fields, phrase } = this;
    // .NET drops a number that carries a second AM or PM.
    if (fields.meridiem !== MISSING) return undefined;
    fields.meridiem = half;
    if (field === FieldKind.Year) return this.addField(field, value, Joint.Space);
    // .NET Framework refuses "3 04 PM".
    if (this.vocabulary.isFramework && phrase.state === State.Number) return "a separator between hours and minutes";
    let expected: Expected;
    // "1/10 5 AM" is a date and an hour.
    if (phrase.state === State.NumberSlashNumber) expected = this.readEnd();
    else if (isInTime(phrase.state)) expected = this.readTimeOffset();
    return expected ?? this.addField(field, value, Joint.Meridiem);
  }

  private addSuffixed(field: FieldKind, value: number, unit: Unit): Expected {
    const { fields, phrase } = this;
    if (hasSuffix(phrase, unit)) return `one ${unit}`;
    phrase.suffixes = phrase.suffixes.concat(unit);
    fields[unit] = unit === "year" && field === FieldKind.Number ? fullYear(fields.calendar, value) : value;
    if (unit === "year") phrase.year = fields.year;
    if (unit === "month") phrase.month = value;
    if (unit === "year" || unit === "month" || unit === "day") {
      fields.hasDate = true;
      return this.advance(field, Joint.DateSuffix);
    }
    fields.hasTime = true;
    return this.advance(field, Joint.TimeSuffix);
  }

  private addField(field: FieldKind, value: number, joint: Joint): Expected {
    if (field === FieldKind.Number) addNumber(this.phrase, value);
    return this.advance(field, this.vocabulary.sharesSeparator ? this.resolveSharedSeparator(field, joint) : joint);
  }

  /** Where dates and times share a separator, it means what fits. If nothing does, it is a space. */
  private resolveSharedSeparator(field: FieldKind, joint: Joint): Joint {
    const { phrase } = this;
    if (field === FieldKind.Year) phrase.state = asDate(phrase.state);
    if (joint !== Joint.Slash && joint !== Joint.Colon) return joint;
    if (this.scanner.isAtEnd()) return Joint.End;
    return ruleFor(phrase.state, field, joint) ? joint : Joint.Space;
  }

  private advance(field: FieldKind, joint: Joint): Expected {
    const rule = ruleFor(this.phrase.state, field, joint);
    if (!rule) return "fields in an order that dates and times have";
    if (rule.meaning !== undefined) return this.complete(rule.meaning);
    this.phrase.state = rule.next;
    return undefined;
  }

  private complete(meaning: Meaning): Expected {
    const isSettled = settle(meaning, this.phrase, this.vocabulary.orders, this.fields);
    if (!isSettled) return isTime(meaning) ? "one time" : "one date, of a day that exists";
    this.phrase.state = State.Start;
    this.phrase.numberCount = 0;
    this.hasCompletePhrase = true;
    return undefined;
  }

  /** Completes a phrase to which no more fields will come. */
  private readEnd(): Expected {
    const { state } = this.phrase;
    if (state === State.Start) return this.hasCompletePhrase ? undefined : "a date or a time";
    const meaning = meaningAtEnd(state);
    return meaning === undefined ? "the rest of the date or time" : this.complete(meaning);
  }

  /** Puts the hour on the 24-hour clock. .NET accepts "15 PM", but not "15 AM". */
  private applyMeridiem(): Expected {
    const { fields } = this;
    if (fields.meridiem === MISSING) fields.meridiem = this.vocabulary.unmarkedHalf;
    if (fields.meridiem === MISSING) return undefined;
    const hour = fields.hour === MISSING ? 0 : fields.hour;
    if (hour > 12) return fields.meridiem === BEFORE_NOON ? "an hour up to 12 before noon" : undefined;
    fields.hour = (hour % 12) + (fields.meridiem === AFTER_NOON ? 12 : 0);
    return undefined;
  }
}
