import { readInstant } from '../../time/instant.js';
import { validate } from '../../time/internal/bad-value.js';
import type { RawSetting } from './setting.js';

/** As a duration this is over 30 years, and as epoch milliseconds it is 2001. */
const LONGEST_LIKELY_MS = 1e12;

/** What to tell a developer of options that work today, but are likely to be a mistake. */
export function warningFor(rawOptions: RawSetting): string | undefined {
  const { duration } = rawOptions;
  if (typeof duration === 'number' && duration > LONGEST_LIKELY_MS && duration < Infinity)
    return 'tminus: this `duration` looks like epoch milliseconds. For an end time, use `to`.';
  const guessed = (['to', 'since'] as const).find(
    (name) =>
      typeof rawOptions[name] === 'string' &&
      validate(() => readInstant(rawOptions[name], rawOptions)).value?.isOrderGuessed,
  );
  if (guessed)
    return `tminus: \`${guessed}\` is written so that a day up to the 12th will be refused as ambiguous. Set \`dateOrder\`.`;
}
