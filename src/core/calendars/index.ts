// The public names of this folder.
export { Calendar } from "./calendar-base";
export {
  GregorianCalendar,
  HebrewCalendar,
  HijriCalendar,
  JapaneseCalendar,
  KoreanCalendar,
  PersianCalendar,
  TaiwanCalendar,
  ThaiBuddhistCalendar,
  UmAlQuraCalendar,
} from "./calendar-classes";
export { ISOWeek } from "./iso-week";
