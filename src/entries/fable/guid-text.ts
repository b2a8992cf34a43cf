// Fable's `Guid` is a string: the lower-case text of the format `D`.

const FABLE_GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export function looksLikeGuid(value: unknown): value is string {
  return typeof value === "string" && FABLE_GUID.test(value);
}

/** Nothing for a format that a `Guid` does not have. */
export function guidText(guid: string, format: string | null): string | undefined {
  switch (format?.toUpperCase() || "D") {
    case "D":
      return guid;
    case "N":
      return guid.replace(/-/g, "");
    case "B":
      return `{${guid}}`;
    case "P":
      return `(${guid})`;
    case "X": {
      const [first, second, third, ...rest] = guid.split("-");
      const bytes = rest.join("").replace(/../g, ",0x$&").slice(1);
      return `{0x${first},0x${second},0x${third},{${bytes}}}`;
    }
    default:
      return undefined;
  }
}
