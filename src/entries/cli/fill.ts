// The command with no name: a template and its values.

import { format } from "../../core/composite/format";
import { argumentCount, checkWellFormed, INDEXED, type Item, templateOf } from "../../core/composite/template";
import { FormatException, quote } from "../../ground/errors";
import { cultureNames, warnIfUnknown } from "./cultures";
import { fromCulture } from "./local-values";
import { type Call, UsageError } from "./options";
import { answerEachRow, readsPipe } from "./pipe";
import type { Row } from "./pipe/rows";
import { perCulture } from "./table";
import { checkType } from "./type-option";
import { readValue, splitPrefix, TYPE_NAMES, type TypeName, typeToFormat } from "./values";

/** What the options say of all values. */
interface Defaults {
  type: TypeName | undefined;
  culture: string | undefined;
}

const CULTURE_NAME = /^[a-z]{2,3}(-[A-Z][a-z]{3})?-[A-Z]{2}$/;
/** A thousand and more where tables have semicolons, and a fraction elsewhere. */
const GROUPED_OR_FRACTION = /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/;
const OTHER_TYPES =
  "--from names the culture that it is written in, and a prefix such as time: or text: gives another type.";

export async function fill(call: Call): Promise<string | undefined> {
  const [template, ...texts] = call.words;
  if (template === undefined) throw new UsageError("Give a template or a command");
  if (!/[{}]/.test(template)) {
    const mistake = `${quote(template)} is no command, and as a template it has no {0} for a value`;
    if (texts.length > 0) throw new UsageError(mistake);
    call.warn(`${mistake}.`);
  }
  const compiled = templateOf(template, INDEXED);
  checkWellFormed(compiled);
  const { items } = compiled;
  const defaults = defaultsOf(call);
  const unused = new Set<number>();

  function resultOf(given: string[]): string {
    const values = given.map((text, index) => {
      const uses = items.filter(({ argumentIndex }) => argumentIndex === index);
      if (uses.length > 0) return readArgument(text, defaults, uses);
      if (!unused.has(index)) call.warn(unusedValue(text, index));
      unused.add(index);
      return text;
    });
    return perCulture(call.cultures, (locale) => format({ locale }, template, ...values));
  }

  if (items.length === 0 || !readsPipe(call, texts)) return resultOf(texts);
  return answerEachRow(call, argumentCount(compiled), (row) => resultOf(unambiguousCells(row, items, defaults)));
}

function defaultsOf(call: Call): Defaults {
  const { type, from } = call.options;
  const [culture, ...others] = from === undefined ? [] : cultureNames([from]);
  if (others.length > 0) throw new UsageError("--from takes one culture");
  if (culture) warnIfUnknown(culture, call);
  return { type: type === undefined ? undefined : checkType(type, TYPE_NAMES), culture };
}

function unambiguousCells({ cells, delimiter }: Row, items: Item[], { type, culture }: Defaults): string[] {
  if (delimiter !== ";" || culture !== undefined || type === "String") return cells;
  const doubtful = items
    .map(({ argumentIndex }) => cells[argumentIndex])
    .find((cell) => GROUPED_OR_FRACTION.test(cell));
  if (doubtful === undefined) return cells;
  throw new FormatException(
    `Between semicolons, the point of ${quote(doubtful)} may separate thousands. Add --from de-DE if so, or else --from invariant.`,
  );
}

function unusedValue(text: string, index: number): string {
  const advice = CULTURE_NAME.test(text) ? " Put commas between cultures, or repeat -c." : "";
  return `${quote(text)} is not used, since the template has no {${index}}.${advice}`;
}

/** A prefix such as "decimal:" fixes the type, and so does `--type`. */
function readArgument(given: string, { type: usualType, culture }: Defaults, uses: Item[]): unknown {
  const [prefixed, written] = usualType === "String" ? [undefined, given] : splitPrefix(given);
  const fixed = prefixed ?? usualType;
  const formatText = uses.find((item) => item.formatText !== undefined)?.formatText;
  const text = culture === undefined ? written : fromCulture(written, fixed, formatText !== undefined, culture);
  const type = fixed ?? typeToFormat(text, formatText, OTHER_TYPES);
  return type === "String" ? text : readValue(type, text.trim());
}
