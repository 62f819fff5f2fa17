// Excel's 1900 date system. Serial 1 is 1 January 1900, serial 0 is "0 January", and serial 60 is a
// 29 February 1900 that never was.

import type { Temporal } from './value.js';

export type DateParts = [year: number, month: number, day: number];
export type TimeParts = [hour: number, minute: number, second: number];

export const SECONDS_PER_DAY: number = 86_400;
/** 31 December 9999. */
export const LAST_SERIAL: number = 2_958_465;

export const MILLISECONDS_PER_DAY: number = 86_400_000;
/** In days. A longer duration would not be parsed back from its text. */
const LONGEST_DURATION = 100_000 / 24;
const UNIX_EPOCH = 25_569;
/** The days from 1 March of the year 0 to serial 0, ignoring the false leap day. */
const MARCH_OF_YEAR_0 = 693_899;

export function isSerial(serial: number): boolean {
  return serial >= 0 && serial < LAST_SERIAL + 1;
}

/** Months count from 1. Months and days past their range carry over. The year is 100 or later. */
export function serialOf(year: number, month: number, day: number): number {
  const first = Date.UTC(year, month - 1) / MILLISECONDS_PER_DAY + UNIX_EPOCH;
  return first - (first < 61 ? 2 : 1) + day;
}

export function daysInMonth(year: number, month: number): number {
  return serialOf(year, month + 1, 0) - serialOf(year, month, 0);
}

/** The days from 1 March of the year 0 to 1 March of `year`. */
function daysBefore(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

export function datePartsOf(serial: number): DateParts {
  const day = Math.floor(serial);
  if (day < 61) return day < 32 ? [1900, 1, day] : [1900, 2, day - 31];
  // Several times as fast as a `Date`. Years begin in March here, so that a leap day comes last.
  const days = day + MARCH_OF_YEAR_0;
  let year = Math.floor((days + 2) / 365.2425);
  if (daysBefore(year) > days) year--;
  const dayOfYear = days - daysBefore(year);
  // From March on, any five months have 153 days.
  const month = Math.floor((5 * dayOfYear + 2) / 153);
  const dayOfMonth = dayOfYear - Math.floor((153 * month + 2) / 5) + 1;
  return month < 10 ? [year, month + 3, dayOfMonth] : [year + 1, month - 9, dayOfMonth];
}

/** The time of day, to the nearest second. */
export function timePartsOf(serial: number): TimeParts {
  const seconds = Math.round((serial % 1) * SECONDS_PER_DAY);
  return [Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60];
}

/** In local time. */
export function currentSerial(): number {
  const now = new Date();
  return (+now - now.getTimezoneOffset() * 60_000) / MILLISECONDS_PER_DAY + UNIX_EPOCH;
}

function joinParts(parts: number[], separator: string): string {
  return parts.map((part) => String(part).padStart(2, '0')).join(separator);
}

/** `2024-03-04`, `2024-03-04 13:05:00`, or `13:05:00` for a serial below 1, to the nearest second. */
export function isoDate(serial: number): string | undefined {
  const rounded = Math.round(serial * SECONDS_PER_DAY) / SECONDS_PER_DAY;
  if (serial < 0 || !isSerial(rounded)) return undefined;
  const time = joinParts(timePartsOf(rounded), ':');
  if (serial < 1) return time;
  return joinParts(datePartsOf(rounded), '-') + (rounded % 1 ? ` ${time}` : '');
}

export function wholeMilliseconds(days: number): number {
  return Math.round(days * MILLISECONDS_PER_DAY);
}

function fractionOfSecond(milliseconds: number): string {
  return milliseconds % 1000 ? `.${String(milliseconds % 1000).padStart(3, '0')}` : '';
}

/** Like `isoDate`, with the milliseconds if there are any. */
export function exactIsoDate(serial: number): string | undefined {
  const milliseconds = wholeMilliseconds(serial);
  const fraction = fractionOfSecond(milliseconds);
  if (!fraction) return isoDate(serial);
  const second = isoDate(Math.floor(milliseconds / 1000) / SECONDS_PER_DAY);
  return second && `${second}${second.includes(':') ? '' : ' 00:00:00'}${fraction}`;
}

/** `08:00:00`, `37:30:00` or `-01:30:00`, to the nearest second. */
export function durationText(days: number): string {
  const seconds = Math.round(Math.abs(days) * SECONDS_PER_DAY);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return (days < 0 && seconds ? '-' : '') + joinParts(parts, ':');
}

/** Like `durationText`, with the milliseconds if there are any. */
export function exactDurationText(days: number): string {
  const milliseconds = wholeMilliseconds(Math.abs(days));
  const seconds = durationText(Math.floor(milliseconds / 1000) / SECONDS_PER_DAY);
  return (days < 0 && milliseconds ? '-' : '') + seconds + fractionOfSecond(milliseconds);
}

/** A date or duration to the millisecond, in a form that every locale parses; else `undefined`. */
export function temporalText(value: number, kind: Temporal | undefined): string | undefined {
  if (kind === 'duration') return Math.abs(value) < LONGEST_DURATION ? exactDurationText(value) : undefined;
  return kind && exactIsoDate(value);
}
