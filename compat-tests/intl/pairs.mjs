// The standard formats in which data from Intl is compared with .NET's.

const NUMBERS = ["1234567.891", "-1234567.891", "NaN", "-Infinity"];
// Every month and every day of the week, before and after noon.
const DATES = Array.from({ length: 12 }, (_, month) =>
  new Date(Date.UTC(2024, month, 1 + month * 2, month * 2, 4, 5)).toISOString().slice(0, 19),
);

export const FORMATS = [
  ...[..."CEFGNP"].map((format) => [format, "Double", NUMBERS]),
  ...[..."dDfFgGmtTUy"].map((format) => [format, "DateTime", DATES]),
];

export const casesOfPairs = (names) =>
  names.flatMap((culture) =>
    FORMATS.flatMap(([format, type, values]) =>
      values.map((value) => ({ op: "format", type, value, format, culture })),
    ),
  );

export const pairOf = ({ culture, format }) => `${culture} ${format}`;

/** The pairs that a list of `{ cultures, formats }` names. */
export const listedPairs = (entries) =>
  entries.flatMap(({ cultures, formats }) =>
    cultures.flatMap((culture) => [...formats].map((format) => pairOf({ culture, format }))),
  );
