// Asks .NET one question of many names.
import { call } from "../../compat-tests/harness/expressions.mjs";

export const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
export const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const NEUTRAL = /^[a-z]+(-[A-Z][a-z]{3})?/;
export const neutralOf = (name) => NEUTRAL.exec(name)[0];
export const regionOf = (name) => name.slice(neutralOf(name).length + 1);

/** A map from each key to .NET's answer, less the keys that .NET refuses. */
export async function survey(oracle, keys, expression) {
  const answers = await oracle.ask(keys.map((key) => call(expression(key))));
  return new Map(keys.flatMap((key, index) => (answers[index].error ? [] : [[key, answers[index].expect]])));
}
