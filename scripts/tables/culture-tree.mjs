// Writes every culture that .NET knows as one text, in which a language, a script or a region stands once for each
// place that it has. src/globalization/culture-tree.ts reads it, and describes the format.

const parentOf = (name) => name.replace(/(^|[-_])[^-_]*$/, "");
const lastPart = (name) => name.slice(parentOf(name).length);
const isRegion = (name) => /^-([A-Z]{2}|\d{3})$/.test(lastPart(name));
const isScript = (name) => /^-[A-Z][a-z]{3}$/.test(lastPart(name));
const lineage = (name) => (name ? [...lineage(parentOf(name)), name] : []);

function fragmentOf(name, code) {
  if (parentOf(name)) return isRegion(name) || isScript(name) ? lastPart(name).slice(1) : `(${lastPart(name)})`;
  return name + (code?.[0] === name[0] ? code.slice(1) : (code ?? ""));
}

/** Each name before those below it: variants, then regions, then scripts, each in the order of their LCIDs. */
function inTreeOrder(names, identifiers, specifics) {
  const below = (parent) => {
    const rank = (name) => [
      isScript(name) ? 2 : +isRegion(name),
      Math.min(...names.filter((other) => lineage(other).includes(name)).map((one) => identifiers.get(one) ?? 1e9)),
      +!lineage(specifics.get(parent) ?? "").includes(name),
    ];
    const compare = (left, right) => left.rank.map((value, index) => value - right.rank[index]).find(Boolean) ?? 0;
    return names
      .filter((name) => parentOf(name) === parent)
      .map((name) => ({ name, rank: rank(name) }))
      .sort(compare)
      .flatMap(({ name }) => [name, ...below(name)]);
  };
  return names.filter((name) => !parentOf(name)).map((language) => [language, ...below(language)]);
}

/** Each argument but `listed` maps a name to one fact. Gives the text, and the names in its order. */
export function cultureTree({ listed, identifiers, separators, codes, specifics }) {
  const wanted = [
    ...listed,
    ...identifiers.keys(),
    ...codes.keys(),
    ...[...specifics.values()].filter((name) => !isScript(parentOf(name))),
  ];
  const families = inTreeOrder([...new Set(wanted.flatMap(lineage))].sort(), identifiers, specifics);
  const lowOf = (family) => (identifiers.get(family.find((name) => identifiers.has(name))) ?? 0x3ff) & 0x3ff;
  const lastRow = Math.max(...families.map(lowOf).filter((low) => low < 0x100));
  const rows = Array.from({ length: lastRow + 1 }, () => []);
  for (const family of families.sort((left, right) => lowOf(left) - lowOf(right)))
    rows[Math.min(lowOf(family), lastRow)].push(family);
  for (const row of rows)
    row.sort(([left], [right]) => (identifiers.get(left) ?? 1e9) - (identifiers.get(right) ?? 1e9));

  const isListed = (name) => !name || listed.includes(name);
  const separatorOf = (name) => (name ? (separators.get(name) ?? separatorOf(parentOf(name))) : ";");
  const writeRow = (names, low) => {
    let next = low;
    return names.reduce((text, name) => {
      const identifier = identifiers.get(name);
      const jump = identifier === undefined ? "" : (identifier & 0x3ff) === low ? identifier >> 10 : identifier;
      const cell =
        (identifier === next ? "" : `${jump}:`) +
        (isListed(name) === isListed(parentOf(name)) ? "" : "!") +
        (separatorOf(name) === separatorOf(parentOf(name)) ? "" : separatorOf(name)) +
        fragmentOf(name, codes.get(name));
      next = identifier && identifier + 1024;
      const runsOn = /(?<![A-Z][a-z]{2})[a-z] [a-z]|\d \d*:/.test(`${text.slice(-4)} ${cell}`);
      return text + (runsOn ? "." : "") + cell;
    }, "");
  };
  return { text: rows.map((row, low) => writeRow(row.flat(), low)).join(" "), names: rows.flat(2) };
}
