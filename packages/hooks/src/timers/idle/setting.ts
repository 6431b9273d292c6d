import { isOff, toLength, toPeriod } from '../../time/duration.js';
import { badValue, validate } from '../../time/internal/bad-value.js';
import type { IdleOptions } from './types.js';

export interface IdleSetting {
  /** `undefined` while idle detection is off. */
  timeout: number | undefined;
  warnBefore: number;
  /** The event types, joined by spaces so that an inline list compares equal in each render. */
  events: string;
}

/**
 * A screen reader may send only `click`, and dictation or autofill only `input`. A rich-text editor
 * cancels `beforeinput`, so that no `input` follows. No pointer events come during a drag and drop.
 * `scroll` and `focus` are left out, since scripts cause them too.
 */
const EVENTS =
  'pointerdown pointermove click keydown wheel touchstart touchmove ' +
  'beforeinput input change compositionupdate cut paste dragover drop';

function readEvents({ events }: IdleOptions): string {
  if (events == null) return EVENTS;
  if (Array.isArray(events) && events.every((type) => typeof type === 'string'))
    return events.join(' ');
  throw badValue('events', events, 'use a list of event types, like ["keydown"]');
}

function readWarnBefore({ warnBefore }: IdleOptions, timeout = Infinity): number {
  const ms = isOff(warnBefore) ? 0 : toLength(warnBefore, 'warnBefore');
  if (ms >= timeout) throw badValue('warnBefore', warnBefore, 'use less than the timeout');
  return ms;
}

/** Only a bad `timeout` turns it off. The other options fall back, so that a session still ends. */
export function readSetting(options: IdleOptions): IdleSetting & { error: Error | undefined } {
  const given = options.timeout;
  const timeout = validate(() => (isOff(given) ? undefined : toPeriod(given, 'timeout')));
  const warnBefore = validate(() => readWarnBefore(options, timeout.value));
  const events = validate(() => readEvents(options));
  return {
    timeout: timeout.value,
    warnBefore: warnBefore.value ?? 0,
    events: events.value ?? EVENTS,
    error: timeout.error ?? warnBefore.error ?? events.error,
  };
}
