// The text that the XML library reads in place of a file's. It has the same structure and the same offsets.

export const REFERENCE = /&(#x[\da-fA-F]+|#\d+|[a-z]+);/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Replacing a stretch at a time bounds the memory that a regular expression needs for its matches. */
const STRETCH = /[\s\S]{1,10000}/g;
/** Longer than any name, and with nothing in it that starts or ends markup. */
const PLAIN_RUN = /^[^<>&"'?\]\n-]{1000}/;

/** What the name of a `REFERENCE` stands for. */
export function referencedText(name: string): string {
  return name.startsWith("#") ? String.fromCodePoint(codeOf(name)) : ENTITIES[name];
}

export function standInFor(xml: string): string {
  return xml.replace(REFERENCE, allowedReference).replace(STRETCH, cheapToRead);
}

function allowedReference(reference: string, name: string): string {
  return name.startsWith("#") && isForbiddenInXml(codeOf(name)) ? "_".repeat(reference.length) : reference;
}

/**
 * The library copies a whole text for each carriage return in it, keeps a table of every offset once it meets a
 * surrogate, and builds the line of an error letter by letter. So it gets neither character, and no long line.
 */
function cheapToRead(stretch: string): string {
  return stretch
    .replace(/[\r ]/g, "\n")
    .replace(/[\ud800-\udfff]/g, "_")
    .replace(PLAIN_RUN, (run) => `${run.slice(0, -1)}\n`);
}

function isForbiddenInXml(code: number): boolean {
  const isControl = code < 0x20 && !"\t\n\r".includes(String.fromCharCode(code));
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isControl || isSurrogate || code === 0xfffe || code === 0xffff;
}

function codeOf(name: string): number {
  return name.startsWith("#x") ? parseInt(name.slice(2), 16) : parseInt(name.slice(1), 10);
}
