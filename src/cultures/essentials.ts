// What decides the value of a text, for a culture that this runtime's Intl lacks. Without it, Icelandic "1,5" would be 15.
import type { Reader } from "../ground/culture-data";
import { hasWord } from "../ground/text";

/** Some properties, and the cultures that have those values while their parent has others. */
type Row<Properties> = Partial<Properties> & { cultures: string };

/** Gives nothing for a property in which the culture follows its parent. */
export function essentialsOf<Properties>(rows: Row<Properties>[], name: string): Reader<Partial<Properties>> {
  const own: Partial<Properties>[] = rows.filter((row) => hasWord(row.cultures, name));
  return (property) => own.map((row) => row[property]).filter((value) => value !== undefined)[0];
}
