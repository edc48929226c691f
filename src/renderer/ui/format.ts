import { counted, visible } from '../../shared/text';
import { DAY } from '../../shared/values/time';
import { system } from './system';

/** A path for reading, with `~` for the home folder where people know it by that. */
export function shortPath(path: string): string {
  const { home, platform } = system;
  if (path === home && home.length > 1) return 'Home folder';
  const isInHome = platform !== 'win32' && path.startsWith(`${home}/`);
  return visible(isInHome ? `~${path.slice(home.length)}` : path);
}

const AGE_UNITS = [
  ['year', 365.25 * DAY],
  ['month', 30.44 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['min', 60_000],
] as const;

export function formatAge(time: number, now = Date.now()): string {
  const age = now - time;
  if (age < -60_000) return 'in the future';
  const [unit, length] = AGE_UNITS.find(([, length]) => age >= length) ?? [];
  return unit ? `${counted(Math.floor(age / length), unit, unit === 'min' ? unit : undefined)} ago` : 'just now';
}

let dateFormat: Intl.DateTimeFormat | undefined;

export function formatDate(time: number): string {
  dateFormat ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return Number.isNaN(new Date(time).getTime()) ? 'Unknown' : dateFormat.format(time);
}

export function formatElapsed(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 60) return `${Math.max(0.1, seconds).toFixed(1)} s`;
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

/** Whether to show two sizes of one item. Rounding to whole blocks makes every small file differ, which is not worth saying. */
export function differMuch(one: number, other: number): boolean {
  const [less, more] = [Math.min(one, other), Math.max(one, other)];
  return more - less >= 1e6 && more >= less * 1.25;
}
