// Texts of a form's fields, for MVC's model binders.
import { bindValue } from "dotnet-culture/aspnet";
import { writeValue } from "../harness/case-values.mjs";
import { providerOf } from "../harness/run-case.mjs";
import { damage, mixCase, pad } from "../harness/texts.mjs";
import { pickCulture } from "./cultures.mjs";
import { INTEGER_TYPES, NUMERIC_TYPES } from "./numbers.mjs";
import { SUITES as PARSING } from "./parsing.mjs";

const PIECES = [..."0123456789 .,+-eEx#&h\u00a0\0", "0x", "000", "ff"];

/** A case of a suite for `Parse`, without its styles and format. */
function parsingCase(random, library, suite) {
  const { type, text, culture, set, hostZone } = PARSING[suite][0](random, library);
  return { type, text, culture, set, hostZone };
}

function hexadecimal(random) {
  const type = random.pick([...Object.keys(INTEGER_TYPES), ...NUMERIC_TYPES]);
  const digits = random.text([..."000178abcdeffff"], 0, random.pick([2, 4, 8, 16, 18]));
  const prefix = random.pick(["0x", "#", "&h"]) + random.pick(["", "", "", "", "+", "-", "0x", "+0x", "0x+", " "]);
  const text = mixCase(random, prefix + digits);
  return { type, text: random.chance(0.15) ? damage(random, text, PIECES) : text, culture: pickCulture(random) };
}

function shortText(random) {
  const type = random.pick([...NUMERIC_TYPES, "DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan"]);
  return { type, text: random.text(PIECES, 0, 4), culture: pickCulture(random) };
}

function fieldText(random, library) {
  const question = random.oneOf(
    ...["parse-numbers", "parse-numbers", "parse-free", "parse-free", "parse-durations"].map(
      (suite) => () => parsingCase(random, library, suite),
    ),
    () => hexadecimal(random),
    () => shortText(random),
  );
  // Zone rules before 1980 and after 2037 differ between .NET and ICU, so a text that lands there is bound in UTC.
  const hostZone = /^(199|20[012])/.test(bound(library, question)) ? question.hostZone : undefined;
  return { op: "bind", ...question, hostZone, text: pad(random, question.text) };
}

function bound(library, question) {
  const { type, text } = question;
  return writeValue(library, bindValue(library[type], text, providerOf(library, question)), type);
}

export const SUITES = { binding: [fieldText, 6] };
export const ANSWERS = { bind: bound };
