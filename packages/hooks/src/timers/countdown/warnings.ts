import { readInstant } from '../../time/instant.js';
import { validate } from '../../time/internal/bad-value.js';
import type { Given } from './setting.js';

/** As a duration this is over 30 years, and as epoch milliseconds it is 2001. */
const LONGEST_LIKELY_MS = 1e12;

/** What to tell a developer of options that work today, but are likely to be a mistake. */
export function warningFor(given: Given): string | undefined {
  const { duration } = given;
  if (typeof duration === 'number' && duration > LONGEST_LIKELY_MS && duration < Infinity)
    return 'tminus: this `duration` looks like epoch milliseconds. For an end time, use `to`.';
  const guessed = (['to', 'since'] as const).find(
    (name) =>
      typeof given[name] === 'string' &&
      validate(() => readInstant(given[name], given)).value?.isOrderGuessed,
  );
  if (guessed)
    return `tminus: \`${guessed}\` is written so that a day up to the 12th will be refused as ambiguous. Set \`dateOrder\`.`;
}
