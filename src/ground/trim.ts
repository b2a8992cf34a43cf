import { isWhiteSpace } from "./unicode";

/** A text without the characters at its ends that pass a test. By default that is .NET's `Trim()`. */
export function trim(text: string, isTrimmed: (code: number) => boolean = isWhiteSpace): string {
  let start = 0;
  let end = text.length;
  while (start < end && isTrimmed(text.charCodeAt(start))) start++;
  while (end > start && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
