import { CompareInfo, CompareOptions } from "dotnet-culture";
import { foldText, sortBy } from "dotnet-culture/display";
import { string } from "dotnet-culture/system";
import { describe, expect, test, vi } from "vitest";
import { createRandom } from "../../../compat-tests/harness/random.mjs";
import { expectError } from "../../helpers.js";

const { IgnoreCase, IgnoreNonSpace, None, Ordinal, OrdinalIgnoreCase } = CompareOptions;
const invariant = CompareInfo.GetCompareInfo("");

test.each([
  ["", OrdinalIgnoreCase],
  ["", None],
  ["de-DE", None],
])("in %j with options %i, finds what a search that tries every position finds", (culture, options) => {
  const random = createRandom(1);
  const info = CompareInfo.GetCompareInfo(culture);
  for (let round = 0; round < 300; round++) {
    const [text, value] = [random.text([..."ab"], 0, 200), random.text([..."ab"], 1, 9)];
    expect([info.IndexOf(text, value, options), info.LastIndexOf(text, value, options)]).toEqual([
      text.indexOf(value),
      text.lastIndexOf(value),
    ]);
  }
});

test("finds each step of a word as it is typed", () => {
  const japanese = CompareInfo.GetCompareInfo("ja-JP");
  for (const typed of ["コ", "コー", "コーヒ", "コーヒー"]) {
    expect([japanese.IndexOf("コーヒー", typed), japanese.IsPrefix("コーヒー", typed, IgnoreCase)]).toEqual([0, true]);
  }
});

test("reads an echo by the whole kana before it, also from the end", () => {
  const japanese = CompareInfo.GetCompareInfo("ja-JP");
  expect(japanese.IsSuffix("データ".normalize("NFD"), "ータ")).toBe(false);
  expect(japanese.IndexOf("データ".normalize("NFD"), "デえタ", IgnoreCase)).toBe(0);
});

test("keeps a katakana apart from a number after it", () => {
  expect(invariant.Compare("アe", "ア2", IgnoreCase | CompareOptions.NumericOrdering)).toBe(1);
});

test("keeps its place among pairs, however far back they start", () => {
  const flags = "🇩🇪".repeat(100);
  expect(invariant.LastIndexOf(flags, "🇪🇩")).toBe(-1);
  expect(invariant.LastIndexOf(flags, "🇩🇪")).toBe(flags.length - 4);
  const danish = CompareInfo.GetCompareInfo("da-DK");
  expect([danish.IsSuffix("a".repeat(100), "a"), danish.IsSuffix("a".repeat(101), "a")]).toEqual([false, true]);
});

test("gives the same answers after it has had to forget its letters", () => {
  const random = createRandom(2);
  const syllables = Array.from({ length: 300 }, (_, index) => String.fromCharCode(0x1401 + index));
  const text = `${random.text(syllables, 120_000, 120_000)} Straße`;
  expect(CompareInfo.GetCompareInfo("de-BE").IndexOf(text, "STRASSE", IgnoreCase | IgnoreNonSpace)).toBe(120_001);
});

describe("a long run of marks", () => {
  const marked = `a${"\u0301\u0323".repeat(5000)}`;

  test("is one character to a search", () => {
    expect(invariant.IndexOf(`x${marked}y`, marked)).toBe(1);
    expect(invariant.IndexOf(`x${marked}y`, marked.slice(0, 31))).toBe(-1);
    expect(invariant.IndexOf(`x${marked}y`, "ay", IgnoreNonSpace)).toBe(1);
    expect(string.Replace(`x${marked}y`, "y", "z", "InvariantCulture")).toBe(`x${marked}z`);
  });

  test("reaches the engine's normalizer only in short pieces", () => {
    const normalize = vi.spyOn(String.prototype, "normalize");
    expect(foldText(`${marked}\u0e48\u0e38`.repeat(2))).toBe("a\u0e38\u0e48".repeat(2));
    expect(foldText("\u0e48\u0e38".repeat(500))).toHaveLength(1000);
    const texts = normalize.mock.contexts.map(String);
    normalize.mockRestore();
    expect(texts.filter((text) => /(?:(?!\u034f)\p{M}){200}/u.test(text))).toEqual([]);
  });

  test("still counts in a comparison", () => {
    expect(sortBy([`${marked}b`, `${marked}a`, "a"], String, { culture: "de" })).toEqual([
      "a",
      `${marked}a`,
      `${marked}b`,
    ]);
  });
});

test("matches a letter with the letters that it stands for, but never with a part of them", () => {
  const loosely = IgnoreCase | IgnoreNonSpace;
  expect(invariant.IndexOf("die Straße", "STRASSE", loosely)).toBe(4);
  expect(invariant.IndexOf("die Strasse", "ß", loosely)).toBe(8);
  expect(invariant.IndexOf("ß", "s", loosely)).toBe(-1);
  expect(invariant.IndexOf("oﬃce", "FFI", IgnoreCase)).toBe(1);
  expect(CompareInfo.GetCompareInfo("de-DE_phoneb").IndexOf("Herr Müller", "mueller", loosely)).toBe(5);
  expect(CompareInfo.GetCompareInfo("cs-CZ").IndexOf("chata c", "c")).toBe(6);
});

test("minds punctuation in a Thai prefix, as .NET does", () => {
  expect(CompareInfo.GetCompareInfo("th-TH").IsPrefix("b..b", ".")).toBe(false);
});

test("reads past any number of invisible characters to find an affix", () => {
  const invisible = "\u00ad".repeat(100);
  expect(invariant.IsPrefix(`${invisible}é and more`, "é")).toBe(true);
  expect(invariant.IsSuffix(`and more é${invisible}`, "É", IgnoreCase)).toBe(true);
});

test("does not take the edge of its window for the end of a letter", () => {
  for (let length = 55; length < 75; length++) {
    const source = `${"x".repeat(length)}e\u0301${"x".repeat(1000)}e`;
    expect(invariant.IndexOf(source, "e")).toBe(source.length - 1);
  }
});

describe("the work of a search", () => {
  /** How many characters the collator is handed. Each count has a culture of its own, whose collators are still to be made. */
  function comparedCharacters(culture, search) {
    const original = Object.getOwnPropertyDescriptor(Intl.Collator.prototype, "compare").get;
    let count = 0;
    const spy = vi.spyOn(Intl.Collator.prototype, "compare", "get").mockImplementation(function () {
      const compare = original.call(this);
      return (left, right) => {
        count += left.length + right.length;
        return compare(left, right);
      };
    });
    search(CompareInfo.GetCompareInfo(culture));
    spy.mockRestore();
    return count;
  }

  test.each([
    ["IndexOf", "de-AT", "é", `${"é".repeat(499)}x`, None],
    ["LastIndexOf", "de-CH", "e", `${"e".repeat(499)}é`, IgnoreCase],
    ["IsPrefix", "de-LI", "ß", `${"s".repeat(499)}x`, IgnoreCase | IgnoreNonSpace],
    ["IsSuffix", "de-LU", "é", `x${"é".repeat(499)}`, None],
  ])("%s grows with the sum of the lengths", (method, culture, letter, value, options) => {
    const source = letter.repeat(5000);
    const count = comparedCharacters(culture, (info) =>
      expect([-1, false]).toContain(info[method](source, value, options)),
    );
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThan(20 * source.length);
  });
});

test("honours a start index and a count that the options follow", () => {
  expect(invariant.IndexOf("abab", "a", 1, None)).toBe(2);
  expect(invariant.IndexOf("abab", "a", 1, undefined)).toBe(2);
  expect(invariant.IndexOf("abab", "a", 1, 1, Ordinal)).toBe(-1);
  expect(invariant.LastIndexOf("abab", "a", 1, None)).toBe(0);
});

test("refuses a last number that is no options, and says what to pass", () => {
  const source = "a".repeat(100);
  expectError(() => invariant.IndexOf(source, "a", 40), "ArgumentException", /pass the options too/);
  expectError(() => invariant.LastIndexOf(source, "a", 90, 50), "ArgumentException", /pass the options too/);
  expectError(() => invariant.IndexOf(source, "a", 0, 1, None, None), "ArgumentException", /at most 5/);
  expectError(() => invariant.IndexOf(source, "a", 101, None), "ArgumentOutOfRangeException", /start index/);
});
