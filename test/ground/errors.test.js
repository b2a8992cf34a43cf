// The constructors that .NET has are compared with it in the recording "port-idioms".
import * as library from "dotnet-culture";
import { expect, test } from "vitest";

const { ArgumentException, ArgumentNullException, ArgumentOutOfRangeException, formatNumber } = library;

test.each(Object.keys(library).filter((name) => name.endsWith("Exception")))(
  "%s still takes what an Error takes",
  (name) => {
    const Type = library[name];
    expect(new Type("size").message).toBe("size");
    expect(new Type("Too big.", { cause: 5 })).toMatchObject({ message: "Too big.", cause: 5 });
    expect("cause" in new Type("Too big.", {})).toBe(false);
    expect(new Type().message).toBe("");
  },
);

test("a lone name is the ParamName where it is in C#, and a sentence never is", () => {
  expect(new ArgumentNullException("size").ParamName).toBe("size");
  expect(new ArgumentOutOfRangeException("size").ParamName).toBe("size");
  expect(new ArgumentException("size").ParamName).toBe(null);
  expect(() => formatNumber(null)).toThrow(expect.objectContaining({ name: "ArgumentNullException", ParamName: null }));
});
