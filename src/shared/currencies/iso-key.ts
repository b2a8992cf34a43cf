/**
 * What to look a currency or a region up by: a number, also from a text such as "008", or a code in upper case.
 * Any other value gives the empty code, which nothing has.
 */
export function isoKey(codeOrNumber: unknown): string | number {
  if (typeof codeOrNumber === "number") return codeOrNumber;
  if (typeof codeOrNumber !== "string") return "";
  return /^\d{1,3}$/.test(codeOrNumber) ? Number(codeOrNumber) : codeOrNumber.toUpperCase();
}
