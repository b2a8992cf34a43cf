import { Code } from "../../ground/code";
import { isDigit, isWhiteSpace } from "../../ground/unicode";
import { TICKS_PER_FRACTION_UNIT } from "../date/field";
import { MISSING } from "./missing";

/** A place in a text. A `take…` steps past what it finds, and otherwise stays. */
export class Cursor {
  declare readonly text: string;
  declare position: number;

  constructor(text: string, position = 0) {
    this.text = text;
    this.position = position;
  }

  isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Empty at the end. */
  peek(): string {
    return this.isAtEnd() ? "" : this.text[this.position];
  }

  /** The next UTF-16 code. Engines are slow once they have read past the end of a text, so this never does. */
  peekCode(): number {
    return this.isAtEnd() ? MISSING : this.text.charCodeAt(this.position);
  }

  takeCode(expected: number): boolean {
    if (this.peekCode() !== expected) return false;
    this.position++;
    return true;
  }

  take(expected: string): boolean {
    const { text, position } = this;
    if (position + expected.length > text.length) return false;
    for (let index = 0; index < expected.length; index++) {
      if (text.charCodeAt(position + index) !== expected.charCodeAt(index)) return false;
    }
    this.position += expected.length;
    return true;
  }

  skipWhiteSpace(): void {
    while (isWhiteSpace(this.peekCode())) this.position++;
  }

  takeDigits(most = Infinity): string {
    const start = this.position;
    while (this.position - start < most && isDigit(this.peekCode())) this.position++;
    return this.text.slice(start, this.position);
  }

  /** The value of up to `most` digits, exact for 15 of them. `MISSING` if there are too few. */
  takeNumber(fewest: number, most = fewest): number {
    const { text, position: start } = this;
    const limit = Math.min(start + most, text.length);
    let value = 0;
    let end = start;
    for (; end < limit; end++) {
      const digit = text.charCodeAt(end) - Code.Zero;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (end - start < fewest) return MISSING;
    this.position = end;
    return value;
  }

  /** The ticks of a second's fraction with up to `most` digits, which is 7 at most. `MISSING` if there are too few. */
  takeFraction(fewest: number, most: number): number {
    const start = this.position;
    const value = this.takeNumber(fewest, most);
    return value === MISSING ? MISSING : value * TICKS_PER_FRACTION_UNIT[this.position - start];
  }

  /** 1 for a plus, -1 for a minus, else 0. */
  takeSign(): number {
    if (this.takeCode(Code.Plus)) return 1;
    return this.takeCode(Code.Minus) ? -1 : 0;
  }
}

/** `TrimEnd`, as .NET defines white space. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isWhiteSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}
