// The name of a zone's time, also on engines whose `formatToParts` is missing or splits it.
import { attempt, type Formatter, type Part } from "../../ground/intl/formatters";
import { serviceFor } from "../../ground/intl/services";

/** What `Intl.DateTimeFormat` calls `timeZoneName`. */
export type ZoneStyle = `${"short" | "long"}${"" | "Generic" | "Offset"}`;

/** Without a `timeZone`, the zone is the host's. */
export interface ZoneNameOptions {
  timeZone: string | undefined;
  numberingSystem?: string;
}

/** Such as "GMT-3" or "Brasilia Standard Time", or nothing if this runtime lacks the style or the zone. */
export function zoneNameAt(
  instant: number,
  culture: string,
  style: ZoneStyle,
  options: ZoneNameOptions,
): string | undefined {
  const formatter = (fields: object) => serviceFor<Formatter>("DateTimeFormat", culture, { ...options, ...fields });
  return (
    attempt(() => nameInParts(formatter({ timeZoneName: style }).formatToParts(instant))) ??
    attempt(() => {
      const second = formatter({ second: "numeric" }).format(instant);
      return nameBeside(second, formatter({ second: "numeric", timeZoneName: style }).format(instant));
    })
  );
}

/** Hermes on iOS cuts a name at each space and sign, and can take the digits of "GMT-3" for a literal. */
export function nameInParts(parts: Part[]): string | undefined {
  const first = parts.map(({ type }) => type).indexOf("timeZoneName");
  if (first < 0) return undefined;
  const last = parts.map(isPieceOfName).lastIndexOf(true);
  const pieces = parts.slice(first, last + 1).map(({ value }) => value);
  return pieces.join("");
}

function isPieceOfName({ type, value }: Part): boolean {
  return type === "timeZoneName" || (type === "literal" && /\d/.test(value));
}

/** What a text holds before or after one field, without the spaces, comma or brackets that set it off. */
function nameBeside(field: string, text: string): string | undefined {
  const isFieldFirst = text.slice(0, field.length) === field;
  if (!isFieldFirst && text.slice(-field.length) !== field) return undefined;
  const rest = isFieldFirst ? text.slice(field.length) : text.slice(0, -field.length);
  return rest.replace(/^[\s,]+|[\s,]+$/g, "").replace(/^\((.*)\)$/, "$1") || undefined;
}
