/** Decodes each run of escapes as UTF-8. What is no escape stays as it is, and bytes that are no text become U+FFFD. */
export function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const [, ...bytes] = escapes.split("%");
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
      new Uint8Array(bytes.map((byte) => parseInt(byte, 16))),
    );
  });
}
