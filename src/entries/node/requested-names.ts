// The cultures that a request names in its query and in its cookie, read as ASP.NET Core reads them.
import { percentDecoded } from "./percent-decoded";

export interface RequestedNames {
  culture: string;
  uiCulture: string;
}

const COOKIE_NAME = ".aspnetcore.culture";

/** A name and a value with no space, quote, comma or backslash in it, apart from quotes around all of it. */
const COOKIE = /^[ \t]*([!#-'*+\-.\w^`|~]+)=("?)([!#-+\--:<-[\]-~]*)\2[ \t]*$/;

/** `?culture=de-DE&ui-culture=de`, in any letter case. A key that is left out takes the other's value. */
export function fromQuery(url: string): RequestedNames | undefined {
  const start = url.indexOf("?");
  if (start < 0) return undefined;
  const pairs = [...new URLSearchParams(url.slice(start))];
  const valueAt = (name: string) => {
    const values = pairs.filter(([key]) => key.toLowerCase() === name).map(([, value]) => value);
    // The values of a repeated key are joined, and so name no culture unless all but one are empty.
    return values.length > 0 ? values.filter((value) => value !== "").join(",") : undefined;
  };
  const [culture, uiCulture] = [valueAt("culture"), valueAt("ui-culture")];
  const either = culture ?? uiCulture;
  return either === undefined ? undefined : { culture: either, uiCulture: uiCulture ?? either };
}

/** Of several cookies with the name, in any letter case, the last that is well formed and not empty counts. */
function cultureCookie(header: string): string | undefined {
  const values = header.split(";").flatMap((cookie) => {
    const [, name, quote, value] = COOKIE.exec(cookie) ?? [];
    return name?.toLowerCase() === COOKIE_NAME && (quote || value) ? quote + value + quote : [];
  });
  return values.at(-1);
}

/** `.AspNetCore.Culture=c=de-DE|uic=de`, percent-encoded or not. A name that is empty takes the other. */
export function fromCookie(header: string): RequestedNames | undefined {
  const parts = percentDecoded(cultureCookie(header) ?? "")
    .split("|")
    .filter((part) => part !== "");
  if (parts.length !== 2 || !parts[0].startsWith("c=") || !parts[1].startsWith("uic=")) return undefined;
  const [culture, uiCulture] = [parts[0].slice("c=".length), parts[1].slice("uic=".length)];
  return { culture: culture || uiCulture, uiCulture: uiCulture || culture };
}
