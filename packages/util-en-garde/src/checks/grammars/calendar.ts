/** Whether a day is in the Gregorian calendar. Months count from 1. */
export function dayExists(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  if (day <= 28) return true;
  if (month === 2) return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31);
}

/** The `full-date` of RFC 3339, section 5.6. */
export function isFullDate(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) &&
    dayExists(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8))
  );
}

const DATE_TIME =
  /^(.{10})T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

/** The `date-time` of RFC 3339, section 5.6. */
export function isDateTime(text: string): boolean {
  const match = DATE_TIME.exec(text);
  if (!match || !isFullDate(match[1])) return false;
  const [, , hour, minute, second, sign, zoneHour = 0, zoneMinute = 0] = match;
  const offset = (+zoneHour * 60 + +zoneMinute) * (sign === '-' ? -1 : 1);
  // A leap second ends the last minute of a day in UTC.
  return second !== '60' || (+hour * 60 + +minute - offset + 1) % 1440 === 0;
}
