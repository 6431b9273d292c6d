import { EARLIEST_LIKELY_MS, isLocalTime, type Instant } from '../../time/instant.js';
import { validate } from '../../time/internal/bad-value.js';
import { SECOND } from '../../time/units.js';
import type { Clock } from '../clock.js';
import { readingOf, type Reading } from './time-sample.js';
import type { ReadTime } from './time-sync.js';

const BODY_FIELDS = ['now', 'time', 'timestamp', 'serverTime'];

/** As milliseconds this is in the year 5138, and as microseconds it is in 1973. */
const LATEST_LIKELY_MS = 1e14;

/** A device whose clock is this near to a reading bears it out. */
const AGREEMENT_MS = 5 * SECOND;

/** A timestamp that is the whole body, or one of the usual fields of a JSON body. */
function readBody(body: string): Reading | undefined {
  const { value: data = body } = validate((): unknown => JSON.parse(body));
  const fields = Object(data) as Record<string, unknown>;
  return (
    [data, ...BODY_FIELDS.map((field) => fields[field])]
      // Text with no zone would be read in the visitor's, which is not the server's.
      .filter((candidate) => !isLocalTime(candidate))
      .flatMap((candidate) => validate(() => readingOf(candidate as Instant)).value ?? [])
      .find(({ time }) => time > EARLIEST_LIKELY_MS && time < LATEST_LIKELY_MS)
  );
}

/** A cache says how old its copy is, in whole seconds. */
const aged = (reading: Reading, age: number): Reading => ({
  ...reading,
  time: reading.time + age,
  resolution: reading.resolution + SECOND,
});

/**
 * Some caches keep the origin's `Date`, so that `Age` must be added, and others write their own.
 * Nothing in a reply says which, so the reading nearer to the device's clock is taken.
 */
function readCachedDate(date: Reading, age: number, deviceTime: number): Reading {
  const distance = ({ time }: Reading): number => Math.abs(time - deviceTime);
  const older = aged(date, age);
  const nearer = distance(date) < distance(older) ? date : older;
  const isBorneOut = distance(nearer) < AGREEMENT_MS && age > 2 * AGREEMENT_MS;
  return { ...nearer, doubt: isBorneOut ? 0 : age };
}

/** Asks a URL for the time. After a cached reply, every other request tries to get past the cache. */
export function createUrlReader(url: string | URL, device: Clock): ReadTime {
  let shouldBypass = false;

  return async (signal) => {
    const isBypass = shouldBypass;
    shouldBypass = false;
    const [address = ''] = String(url).split('#');
    const unique = `${address}${address.includes('?') ? '&' : '?'}_=${Math.random().toString(36).slice(2)}`;
    const response = await fetch(isBypass ? unique : url, { cache: 'no-store', signal });
    const inBody = readBody(await response.text());
    if (!response.ok)
      throw new Error(`tminus: ${url} answered ${response.status} when asked for the time`);

    const ageText = response.headers.get('Age');
    const age = Math.max(0, Number(ageText) * SECOND || 0);
    shouldBypass = age > 0 && !isBypass;
    if (inBody) return ageText === null ? inBody : aged(inBody, age);

    const date = response.headers.get('Date');
    if (!date) {
      throw new Error(
        `tminus: ${url} has neither epoch milliseconds nor a time with a zone in its body, and no readable Date header; ` +
          'CORS hides that header unless the server sends "Access-Control-Expose-Headers: Date, Age"',
      );
    }
    const reading = readingOf(date, 'the Date header');
    return ageText === null ? reading : readCachedDate(reading, age, device.now());
  };
}
