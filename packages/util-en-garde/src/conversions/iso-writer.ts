import { cannotEncode } from './built-in.js';

export function timeOf(date: Date): number {
  const time = date.getTime();
  return Number.isNaN(time) ? cannotEncode('an invalid Date') : time;
}

/** The character codes of the two digits of a number below 100. */
const tens = (value: number): number => 48 + ((value / 10) | 0);
const ones = (value: number): number => 48 + (value % 10);

/** What `toISOString` writes, several times as fast, as one flat string. */
export function writeIsoString(date: Date): string {
  const time = timeOf(date);
  // The arithmetic below holds for the years 1 to 9999.
  if (time < -62_135_596_800_000 || time >= 253_402_300_800_000) return date.toISOString();
  const days = Math.floor(time / 86_400_000) | 0;
  const ofDay = (time - days * 86_400_000) | 0;

  // In quarter days since 1 March of the year 0, a century is 146,097 long and a year 1,461.
  const quarters = 4 * (days + 719_468) + 3;
  const ofCentury = (quarters % 146_097) | 3;
  const ofYear = (ofCentury % 1461) >> 2;
  // From March on, five months are 153 days.
  const sinceMarch = ((5 * ofYear + 2) / 153) | 0;
  const day = ofYear - (((153 * sinceMarch + 2) / 5) | 0) + 1;
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  const year = ((quarters / 146_097) | 0) * 100 + ((ofCentury / 1461) | 0) + (month > 2 ? 0 : 1);

  const century = (year / 100) | 0;
  const hour = (ofDay / 3_600_000) | 0;
  const minute = ((ofDay / 60_000) | 0) % 60;
  const second = ((ofDay / 1000) | 0) % 60;
  const hundredths = ((ofDay / 10) | 0) % 100;
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45 /* - */,
    tens(month), ones(month), 45 /* - */,
    tens(day), ones(day), 84 /* T */,
    tens(hour), ones(hour), 58 /* : */,
    tens(minute), ones(minute), 58 /* : */,
    tens(second), ones(second), 46 /* . */,
    tens(hundredths), ones(hundredths), ones(ofDay), 90 /* Z */,
  );
}
