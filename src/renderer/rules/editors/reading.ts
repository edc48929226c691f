import { counted } from '../../../shared/text';
import { formatSize, parseSize } from '../../../shared/values/size';
import { DAY, isSpan, parseTime } from '../../../shared/values/time';

/** How a typed size was read. Like the parsers, these throw for a value that cannot be. */
export function sizeReading(value: string | number): string {
  const bytes = parseSize(value);
  return bytes >= 1000 &&
    !/[kmgt]\w*$/i.test(
      String(value)
        .replace(/bytes?/i, '')
        .trim(),
    )
    ? formatSize(bytes)
    : counted(bytes, 'byte');
}

/** With the month as a word, so that the reading cannot be misread in turn. */
export function timeReading(value: string | number, now = Date.now()): string {
  const time = new Date(parseTime(String(value), now));
  const hasClock = isSpan(String(value)) ? now - time.getTime() < 7 * DAY : time.getHours() + time.getMinutes() > 0;
  return time.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: hasClock ? 'short' : undefined });
}
