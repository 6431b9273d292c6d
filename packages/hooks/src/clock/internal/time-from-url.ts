import { validate } from '../../time/internal/bad-value.js';
import { SECOND } from '../../time/units.js';
import type { Clock } from '../clock.js';
import { DATE_HEADER } from './time-estimate.js';
import { readingOf, type Reading } from './time-reading.js';
import type { ReadTime } from './time-sync.js';

const BODY_FIELDS = ['now', 'serverTime', 'time', 'timestamp'];

/** The timestamps that are the whole body, or the usual fields of a JSON body. */
function readBody(body: string): [string, Reading][] {
  const { value: data = body } = validate((): unknown => JSON.parse(body));
  const fields = Object(data) as Record<string, unknown>;
  return ['', ...BODY_FIELDS].flatMap((field) => {
    const { value } = validate(() => readingOf(field ? fields[field] : data, field));
    return value ? [[field, value]] : [];
  });
}

/** HTTP's two old forms of date have a year of two digits, or no zone for UTC (RFC 9110 5.6.7). */
const readDateHeader = (date: string): Reading =>
  readingOf(date.replace(/-(\d\d) /, '-20$1 ').replace(/ \d{4}$/, ' GMT$&'), DATE_HEADER);

/** A cache says how old its copy is, in whole seconds. */
const aged = (reading: Reading, age: number): Reading => ({
  ...reading,
  age,
  resolution: reading.resolution + SECOND,
});

/**
 * Some caches keep the origin's `Date`, so that `Age` must be added, and others write their own.
 * Nothing in a reply says which, so the reading nearer to the device's clock is taken, in doubt.
 */
function readCachedDate(date: Reading, age: number, deviceTime: number): Reading {
  const distance = (time: number): number => Math.abs(time - deviceTime);
  return distance(date.time) < distance(date.time + age)
    ? { ...date, doubt: age + SECOND }
    : { ...aged(date, age), doubt: age };
}

function withUniqueQuery(url: string | URL): string {
  const [address = ''] = String(url).split('#');
  return `${address}${address.includes('?') ? '&' : '?'}_=${Math.random().toString(36).slice(2)}`;
}

/**
 * Asks a URL for the time. CORS may hide that a reply was cached, so one request of each sync tries
 * to get past any cache, and so does each that follows a reply with an `Age`.
 */
export function createUrlReader(url: string | URL, samples: number, device: Clock): ReadTime {
  // The first request has a connection to open, so the second tells the time better.
  const bypassAt = samples > 1 ? 1 : 0;
  let wasCached = false;
  /** Whether the server has answered this sync's request past the caches, even to refuse it. */
  let isReachable = false;
  /** The different times that have been read since the last sync that was trusted. */
  const times = new Set<string>();

  const read = async (signal: AbortSignal, isBypass: boolean): ReturnType<ReadTime> => {
    wasCached = false;
    const response = await fetch(isBypass ? withUniqueQuery(url) : url, {
      cache: 'no-store',
      signal,
    });
    // A service worker that is offline answers with a server error of its own.
    isReachable ||= isBypass && (response.ok || response.status < 500);
    const inBody = readBody(await response.text());
    if (!response.ok)
      throw new Error(`tminus: ${url} answered ${response.status} when asked for the time`);

    // Of several values, the first counts (RFC 9111 5.1).
    const age = parseInt(response.headers.get('Age') ?? '') * SECOND;
    // CDNs put `Age: 0` on fresh replies too, so it says no more than having no `Age` does.
    const isCached = age > 0;
    wasCached = isCached && !isBypass;
    const readings = new Map(
      inBody.map(([field, reading]) => [field, isCached ? aged(reading, age) : reading]),
    );

    const dateText = response.headers.get('Date');
    const { value: date, error } = validate(() => dateText && readDateHeader(dateText));
    if (date) readings.set(DATE_HEADER, isCached ? readCachedDate(date, age, device.now()) : date);
    if (readings.size) {
      times.add([...readings.values()].map(({ time }) => time).join());
      return { readings, isBypass };
    }
    throw (
      error ??
      new Error(
        `tminus: ${url} has neither epoch milliseconds nor a time with a zone in its body, alone or as ${BODY_FIELDS.join(', ')}, and no readable Date header; ` +
          'CORS hides that header unless the server sends "Access-Control-Expose-Headers: Date, Age"',
      )
    );
  };

  const readTime: ReadTime = (signal, index) => {
    if (!index) isReachable = false;
    const reply = read(signal, wasCached || index === bypassAt);
    // A signed URL refuses any other query, and a single sample has no other to fall back on.
    return samples > 1 ? reply : reply.catch(() => read(signal, false));
  };
  // Offline, a service worker may answer with an old copy. Only a time that moves rules that out.
  readTime.checkSync = () => {
    if (!isReachable && times.size < 2)
      throw new Error(
        `tminus: ${url} gave no answer past the caches, and its time has not moved: ` +
          'it may be an old copy, as from a service worker while offline',
      );
    times.clear();
  };
  return readTime;
}
