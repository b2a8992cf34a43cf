const CHUNK_LENGTH = 10_000;
const CHUNK = /[\s\S]{1,10000}[^ ]*/g;

/**
 * `text.replace`, for a global pattern. An engine lists all matches before it replaces one, at many times the size of
 * the text. So a long text goes in chunks, each of which ends before a space.
 */
export function replaceInChunks(text: string, pattern: RegExp, replace: (...found: string[]) => string): string {
  if (text.length <= CHUNK_LENGTH) return text.replace(pattern, replace);
  return text.replace(CHUNK, (chunk) => chunk.replace(pattern, replace));
}
