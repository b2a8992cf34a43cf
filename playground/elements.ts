// Everything that a visitor types reaches the page as a text node, never as markup.
import { formatNumber } from "../src/index";
import type { Span } from "./question";

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export const byId = (id: string) => document.getElementById(id) as HTMLElement;

/** Any space but the plain one, and the formatting characters. The brackets make `split` keep them. */
const INVISIBLE = /((?! )[\p{Z}\p{Cf}])/u;

const LABELS: Record<string, string> = {
  "\u00a0": "NBSP",
  "\u202f": "NNBSP",
  "\u200e": "LRM",
  "\u200f": "RLM",
  "\u061c": "ALM",
};

const LONGEST_SHOWN = 300;
/** How much of each end of a longer text is shown. */
const END_LENGTH = 24;

/** A text, or its two ends with the length of what is between them. `show` makes the nodes of one stretch. */
export function shortened(text: string, show = (stretch: string): (Node | string)[] => [stretch]): (Node | string)[] {
  if (text.length <= LONGEST_SHOWN) return show(text);
  const count = formatNumber(text.length - 2 * END_LENGTH, "N0", "");
  const gap = element("small", { className: "gap", dir: "ltr" }, `… ${count} more characters …`);
  return [...show(text.slice(0, END_LENGTH)), gap, ...show(text.slice(-END_LENGTH))];
}

/** A text in its own direction, with a tag on each invisible character. The characters stay, so a copy is exact. */
export function revealed(text: string, isRightToLeft: boolean): HTMLElement {
  return element("bdi", { dir: isRightToLeft ? "rtl" : "ltr" }, ...shortened(text, withTags));
}

function withTags(text: string): (Node | string)[] {
  return text.split(INVISIBLE).map((piece) => {
    if (!INVISIBLE.test(piece)) return piece;
    const code = `U+${piece.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    const mark = element("span", { className: "mark", title: code }, piece);
    mark.dataset.label = LABELS[piece] ?? code;
    return mark;
  });
}

/** A text with a stretch marked, or with a marked blank after it if the fault is its end. */
export function marked(text: string, { start, length }: Span): HTMLElement {
  const [character = " "] = text.slice(start);
  const faulty = length > 1 ? text.slice(start, start + length) : character;
  const [before, after] = [text.slice(0, start), text.slice(start + faulty.length)];
  return element(
    "code",
    { dir: "ltr" },
    ...shortened(before),
    element("mark", {}, ...shortened(faulty)),
    ...shortened(after),
  );
}
