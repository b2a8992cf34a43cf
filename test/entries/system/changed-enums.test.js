// An enum's shape is kept between calls, but a TypeScript enum is not frozen: a later declaration can add to it.
import { Enum } from "dotnet-culture/system";
import { expect, test } from "vitest";

test("a member that is added, changed or removed after a call counts from then on", () => {
  const Color = { Red: 1, Green: 2 };
  expect([Enum.Parse(Color, "Red"), Enum.TryParse(Color, "Blue"), Enum.IsDefined(Color, 4)]).toEqual([
    1,
    undefined,
    false,
  ]);
  Color.Blue = 4;
  expect([Enum.Parse(Color, "blue", true), Enum.ToString(Color, 4), Enum.IsDefined(Color, 4)]).toEqual([
    4,
    "Blue",
    true,
  ]);
  Color.Red = 8;
  expect([Enum.Parse(Color, "Red"), Enum.GetName(Color, 1), Enum.Format(Color, 12, "F")]).toEqual([
    8,
    null,
    "Blue, Red",
  ]);
  delete Color.Green;
  expect([Enum.ToString(Color, 2), Enum.GetNames(Color)]).toEqual(["2", ["Blue", "Red"]]);
});
