import { Code } from "../../../ground/code";
import { isDigit, isWhiteSpace } from "../../../ground/unicode";
import { MISSING } from "../missing";

/**
 * A place in a text, like a `Cursor`, that keeps the code of the character there. With no format to follow, the parser
 * asks many questions of each character, and so reads it only once.
 */
export class Scanner {
  declare readonly text: string;
  /** Only the methods here change it. */
  declare position: number;
  /** `MISSING` at the end. */
  declare code: number;

  constructor(text: string) {
    this.text = text;
    this.moveTo(0);
  }

  moveTo(position: number): void {
    this.position = position;
    this.code = position < this.text.length ? this.text.charCodeAt(position) : MISSING;
  }

  isAtEnd(): boolean {
    return this.code === MISSING;
  }

  takeCode(expected: number): boolean {
    if (this.code !== expected) return false;
    this.moveTo(this.position + 1);
    return true;
  }

  skipWhiteSpace(): void {
    while (isWhiteSpace(this.code)) this.moveTo(this.position + 1);
  }

  /** `MISSING` if there is no digit here. */
  takeDigit(): number {
    if (!isDigit(this.code)) return MISSING;
    const digit = this.code - Code.Zero;
    this.moveTo(this.position + 1);
    return digit;
  }

  /** The value of a run of digits. It is `MISSING` if there is none, or if it is longer than `mostDigits`. */
  takeNumber(mostDigits: number): number {
    const { text, position: start } = this;
    let { code } = this;
    let end = start;
    let value = 0;
    while (code >= Code.Zero && code <= Code.Nine && end - start < mostDigits) {
      value = value * 10 + (code - Code.Zero);
      end++;
      code = end < text.length ? text.charCodeAt(end) : MISSING;
    }
    this.position = end;
    this.code = code;
    return end === start || isDigit(code) ? MISSING : value;
  }
}
