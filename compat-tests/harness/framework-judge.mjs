// .NET Core 2.1, which still had the rules of .NET Framework.
import { listedDifference } from "./framework-differences.mjs";
import { RUNTIMES } from "./other-runtimes.mjs";

const bits = new DataView(new ArrayBuffer(8));
const isFloat = ({ type }) => type === "Double" || type === "Single";

/** That runtime reads and writes some floats inexactly, so they travel as the bits of a double. */
function withBits(question) {
  if (question.args) return { ...question, args: question.args.map(withBits) };
  if (!isFloat(question) || question.value === undefined) return question;
  bits.setFloat64(0, Number(question.value));
  return { ...question, value: String(bits.getBigInt64(0)) };
}

function start(library) {
  const oracle = RUNTIMES[".NET Core 2.1"]();
  function withText(answer, question) {
    if (question.op !== "parse" || !isFloat(question) || !answer.expect) return answer;
    bits.setBigInt64(0, BigInt(answer.expect));
    return { expect: library[question.type](bits.getFloat64(0)).ToString("R", "") };
  }
  async function ask(cases) {
    return (await oracle.ask(cases.map(withBits))).map((answer, index) => withText(answer, cases[index]));
  }
  return { ...oracle, ask };
}

const names = ["", ..."en-US de-DE fr-FR sv-SE hi-IN ru-RU ja-JP th-TH fa-IR ar-SA fi-FI".split(" ")];

export const FRAMEWORK = { start, listedDifference, recorded: { names, stamp: { dotnet: "2.1.30", icu: "72.1" } } };
