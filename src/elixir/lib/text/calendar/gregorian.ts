/** The proleptic Gregorian calendar as arithmetic. Day 0 is the first of January of year 0. */
export type Ymd = readonly [year: number, month: number, day: number];
export type Hms = readonly [hour: number, minute: number, second: number];

export const SECONDS_PER_DAY = 86_400;
/** The start of 1970, in seconds since year 0. */
export const UNIX_EPOCH = 719_528 * SECONDS_PER_DAY;

/** The remainder that takes the divisor's sign. */
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function isValidDate([year, month, day]: Ymd): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function isValidTime([hour, minute, second]: Hms): boolean {
  return hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 60;
}

function daysBeforeYear(year: number): number {
  return year * 365 + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
}

export function dayOfYear([year, month, day]: Ymd): number {
  for (let earlier = 1; earlier < month; earlier++) day += daysInMonth(year, earlier);
  return day;
}

export function toDays(date: Ymd): number {
  return daysBeforeYear(date[0]) + dayOfYear(date) - 1;
}

export function fromDays(days: number): Ymd {
  let year = Math.floor(days / 365.2425) + 1;
  if (daysBeforeYear(year) > days) year--;
  if (daysBeforeYear(year) > days) year--;
  let day = days - daysBeforeYear(year) + 1;
  let month = 1;
  for (; month < 12 && day > daysInMonth(year, month); month++) day -= daysInMonth(year, month);
  return [year, month, day];
}

/** 1 for Monday to 7 for Sunday. */
export function weekday(days: number): number {
  return modulo(days + 5, 7) + 1;
}

/** The same day so many months on, or the last day of that month if it is shorter. */
export function addMonths([year, month, day]: Ymd, months: number): Ymd {
  const total = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(total / 12), modulo(total, 12) + 1];
  return [newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth))];
}

export function toSeconds([hour, minute, second]: Hms): number {
  return hour * 3600 + minute * 60 + second;
}

/** The time of day, whole days left out. */
export function fromSeconds(seconds: number): Hms {
  const inDay = modulo(seconds, SECONDS_PER_DAY);
  return [Math.floor(inDay / 3600), Math.floor(inDay / 60) % 60, inDay % 60];
}

export function erlDateTime(seconds: number): readonly [Ymd, Hms] {
  return [fromDays(Math.floor(seconds / SECONDS_PER_DAY)), fromSeconds(seconds)];
}
