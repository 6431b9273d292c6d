import { systemClock } from '../../clock/system-clock.js';
import { toEpochMs, type Instant } from '../../time/instant.js';
import { callFormat } from '../../time/internal/call-format.js';
import { writeRelative } from '../../time/relative.js';
import { readWording, type RelativeTimeOptions } from '../../time/wording.js';
import { errorOf, implausibleDateError } from '../internal/implausible-date.js';

/** Says how long ago or how far off an instant is: `now`, `5 minutes ago`, `tomorrow`, `in 2 months`. */
export function formatRelativeTime(date: Instant, options: RelativeTimeOptions = {}): string {
  const errors: Error[] = [];
  const wording = readWording(options, errors);
  if (errors[0]) throw errors[0];
  const time = toEpochMs(date, { ...options, name: 'date' });
  const now = toEpochMs(options.now ?? systemClock.now(), { ...options, name: 'now' });
  const error = errorOf({ dateError: implausibleDateError('date', date, time, 'a date') }, now);
  if (error) throw error;
  const { text, part } = writeRelative(time, now, wording);
  const { format } = options;
  return part && typeof format === 'function' ? callFormat(() => format(part))! : text;
}
