// The phrases that a free-form text is made of, found by asking .NET about every short sequence of fields.
//
// A phrase is spelled as its fields, each followed by its joint:
//   fields   n  a number of one or two digits    y  a longer one, the year    m  a month's name
//   joints   _  a space or nothing    /  a date separator    :  a time separator    a  AM or PM    $  the end
//            d  a suffix such as 年, 月 or 日    t  a suffix such as 時, 分 or 秒
// A lone $ is the end after a joint. D and T stand for fields with such suffixes, which set their own values.

export type Meaning = "date" | "time" | "suffixed" | "dayAfterSuffix" | "yearBeforeSuffix" | "aroundSuffix";

/** A phrase that goes on, as it is spelled from here; or one that is complete, with its meaning. */
export type Rule = [spelling: RegExp, goesOnAs: string] | [spelling: RegExp, goesOnAs: undefined, meaning: Meaning];

const RULES: Rule[] = [
  [/^([nym][_/]){1,2}$/, "$&"],
  [/^[nym][_/][nym](\$|_\$)$|^(?!y_m_m)([nym][_/]){2}[nym][_$]$/, undefined, "date"],
  [/^(n.n\/|m.n_|n.m_|y...|..y.)na$/, undefined, "date"],
  [/^(|n_|n[_/]n_|D)na$|^n:(n:)?n[a_$]$/, undefined, "time"],
  [/^(|[nm].[nm]_|D|n_D)n:$|^[DT]n_$/, "n:"],
  [/^n:n:$/, "$&"],
  [/^n:m_$/, "n_m_"],
  [/^n:m\$$/, undefined, "date"],
  [/^(|D|T)[ny]d$/, "D"],
  [/^n_D?[ny]d$/, "n_D"],
  [/^y.[ny]d$/, "y_m_"],
  [/^(|[nm].[nm]_|D|T|n_D|n:|n:n:)[ny]t$/, "T"],
  [/^Tn\/$/, "n/"],
  [/^D\$$|^T(\$|n[$a])$/, undefined, "suffixed"],
  [/^(n\/n_|n[_/]n\/|m[_/]n_|n[_/]m_)[ny]d$/, undefined, "suffixed"],
  [/^Dn\$$/, undefined, "dayAfterSuffix"],
  [/^n_D\$$/, undefined, "yearBeforeSuffix"],
  [/^n_Dn[$a_]$/, undefined, "aroundSuffix"],
];

/** A phrase has a few fields at most, so this stays small. */
const found: Record<string, Rule | undefined> = {};

export function ruleFor(spelling: string): Rule | undefined {
  if (!(spelling in found)) found[spelling] = RULES.filter(([pattern]) => pattern.test(spelling))[0];
  return found[spelling];
}
