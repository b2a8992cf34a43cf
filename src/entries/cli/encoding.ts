// Tells how a file or a pipe is encoded.

/** Of a text that starts with a byte order mark, or with an ASCII character, whose zero bytes then show the encoding. */
export function encodingOf([first, second, third, fourth]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if (isLittleEndian) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  if (first === 0 && second === 0) return "utf-32";
  return first === 0 || (first === 0xfe && second === 0xff) ? "utf-16be" : "utf-8";
}

/** Some Windows tools end a file with it. */
export const CONTROL_Z = "\x1a";
