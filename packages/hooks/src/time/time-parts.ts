import { toMs, type Duration } from './duration.js';
import { readDurationSplit, type TimePartsOptions } from './internal/split-options.js';
import { splitTime, type TimeParts } from './internal/split.js';

/**
 * Splits a duration into units: `timeParts('90m', { maxUnits: 2 })` is 1 hour and 30 minutes. It
 * rounds as time left does, and the values have no sign. Years and months are refused.
 */
export function timeParts(duration: Duration, options?: TimePartsOptions): TimeParts {
  return splitTime({ time: toMs(duration) }, readDurationSplit(options ?? {})).parts;
}
