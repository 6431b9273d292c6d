import { EARLIEST_LIKELY_MS, toEpochMs, type Instant } from '../../time/instant.js';
import { SECOND } from '../../time/units.js';

/** The server's time was from `time` to `time + resolution` at some moment of the round trip. */
export interface Reading {
  time: number;
  resolution: number;
}

/** What to add to the monotonic clock to get the server's time, give or take `uncertainty`. */
export interface Estimate {
  shift: number;
  uncertainty: number;
}

const BODY_FIELDS = ['now', 'time', 'timestamp', 'serverTime'];

/** A timestamp that is the whole body, or one of the usual fields of a JSON body. */
function timeInBody(body: string): number | undefined {
  let data: unknown = body;
  try {
    data = JSON.parse(body);
  } catch {
    // It may be a bare date.
  }
  const fields = Object(data) as Record<string, unknown>;
  for (const candidate of [data, ...BODY_FIELDS.map((field) => fields[field])]) {
    try {
      const time = toEpochMs(candidate as Instant);
      if (time > EARLIEST_LIKELY_MS) return time;
    } catch {
      // Not a time, so the next candidate or the header serves.
    }
  }
}

export async function readUrl(url: string | URL, signal: AbortSignal): Promise<Reading> {
  const response = await fetch(url, { cache: 'no-store', signal });
  const inBody = timeInBody(await response.text());
  if (!response.ok)
    throw new Error(`tminus: ${url} answered ${response.status} when asked for the time`);

  // A cache that answers all the same says how old its copy is, in whole seconds.
  const age = response.headers.get('Age');
  const cached = { time: Number(age) * SECOND || 0, resolution: age === null ? 0 : SECOND };
  if (inBody !== undefined) return { time: inBody + cached.time, resolution: cached.resolution };

  const date = response.headers.get('Date');
  if (date)
    return {
      time: toEpochMs(date, 'the Date header') + cached.time,
      resolution: SECOND + cached.resolution,
    };
  throw new Error(
    `tminus: ${url} has no millisecond timestamp in its body and no readable Date header; ` +
      'CORS hides that header unless the server sends "Access-Control-Expose-Headers: Date, Age"',
  );
}

export const estimateFrom = (
  { time, resolution }: Reading,
  sentAt: number,
  receivedAt: number,
): Estimate => ({
  shift: time + resolution / 2 - (sentAt + receivedAt) / 2,
  // Both the timestamp and `now()` are cut to whole milliseconds.
  uncertainty: (receivedAt - sentAt + resolution) / 2 + 2,
});

/**
 * The estimate from the shortest round trip. A cached reply is quick too, but can only be behind,
 * so one that is certainly behind another is passed over.
 */
export function bestOf(estimates: readonly Estimate[]): Estimate | undefined {
  const atLeast = Math.max(...estimates.map(({ shift, uncertainty }) => shift - uncertainty));
  return estimates
    .filter(({ shift, uncertainty }) => shift + uncertainty >= atLeast)
    .sort((a, b) => a.uncertainty - b.uncertainty)[0];
}
