import { checkText } from "../../ground/checks";
import { wrongArgument } from "../../ground/errors";
import { isWhiteSpace } from "../../ground/unicode";
import { isParsable, notA, trim } from "./input";

function read(text: string): boolean | undefined {
  if (text === "true" || text === "True") return true;
  if (text === "false" || text === "False") return false;
  const word = trim(text, (code) => code === 0 || isWhiteSpace(code));
  if (/^true$/i.test(word)) return true;
  return /^false$/i.test(word) ? false : undefined;
}

/** C#'s `bool`. Its text is the same in every culture. */
export const bool = /* @__PURE__ */ Object.freeze({
  /** `"True"`. */
  TrueString: "True",
  /** `"False"`. */
  FalseString: "False",

  /** Reads "true" or "false" in any case, with white space around it. Anything else is a `FormatException`. */
  Parse(text: string): boolean {
    const value = read(checkText("the text", text));
    if (value === undefined) throw notA("Boolean", text, '"True" or "False"');
    return value;
  },

  /** The value, or `undefined` if the text is none. Test the result with `!== undefined`, since it can be `false`. */
  TryParse(text: string | null | undefined): boolean | undefined {
    return isParsable(text) ? read(text) : undefined;
  },

  /** `"True"` or `"False"`, where JavaScript writes "true" or "false". */
  ToString(value: boolean): string {
    if (typeof value !== "boolean") throw wrongArgument("the value", "a boolean", value);
    return value ? "True" : "False";
  },
});
