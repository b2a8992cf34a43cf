// Text from UTF-16 codes. Joined strings are quick only below 13 characters and within Latin-1: past that, the engine has
// to flatten them later, which takes twice as long as making the whole text at once.

import { repeat } from "./text";

/** One list for each length that was asked for. Callers ask only for short ones. */
const lists: number[][] = [];

/** A list to fill and turn into text at once. The next call with that length gets the same one. */
export function codesOfLength(length: number): number[] {
  lists[length] ??= codesOf(repeat(" ", length));
  return lists[length];
}

export function codesOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

/** For a short list, since each code is an argument. */
export function textOfCodes(codes: number[]): string {
  return String.fromCharCode.apply(null, codes);
}
