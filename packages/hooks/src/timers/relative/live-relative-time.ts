import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { writeDate } from '../../time/internal/write-date.js';
import { deviceOffsetAt } from '../../time/internal/zone.js';
import { writePlainDate, writeRelative } from '../../time/relative.js';
import type { RelativePart, Wording } from '../../time/wording.js';
import { errorOf } from '../internal/implausible-date.js';
import { LiveValue, type Sample, type ServerLive } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';

/** The fields of the part are missing for a plain date. */
export interface RelativeSnapshot extends Partial<RelativePart> {
  /** `undefined` while there is no date to show. */
  text: string | undefined;
  title: string | undefined;
  error: Error | undefined;
}

export interface RelativeSetting extends Wording {
  time: number | undefined;
  /** What is wrong with the date, unless the clock itself is near 1970, as a fake one may be. */
  dateError: Error | undefined;
  /** The date names no zone, and so may mean one thing on a server and another here. */
  isLocal: boolean;
  serverNow: number | undefined;
}

const TITLE = { dateStyle: 'full', timeStyle: 'short' } as const;

/** The reader may be in another zone. `Intl` does not take a `timeZoneName` beside a `timeStyle`. */
const TITLE_WITH_ZONE = {
  weekday: 'long',
  year: 'numeric',
  month: 'long',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
} as const;

/** The words for an instant. They are repainted only when they change, whatever the rate. */
class LiveRelativeTime extends LiveValue<RelativeSnapshot> {
  readonly #setting: RelativeSetting;
  /** Formatting costs far more than reading the clock, so the text is cached while it is valid. */
  #last: { from: number; until: number; zone: string; snapshot: RelativeSnapshot } | undefined;

  constructor(setting: RelativeSetting, clock: Clock) {
    super(clock);
    this.#setting = setting;
  }

  /** A server does not know the reader's zone, so it goes by UTC. */
  getServerSnapshot(): RelativeSnapshot {
    const { isLocal, time, serverNow, timeZone = 'UTC' } = this.#setting;
    const setting = { ...this.#setting, timeZone, time: isLocal ? undefined : time };
    return describe(setting, serverNow).snapshot;
  }

  sample(): Sample<RelativeSnapshot> {
    const now = this.clock.now();
    const { time, timeZone } = this.#setting;
    const isInDeviceZone = !timeZone && time !== undefined;
    const zone = isInDeviceZone ? `${deviceOffsetAt(now)} ${deviceOffsetAt(time)}` : '';
    const last = this.#last;
    if (!last || now < last.from || now >= last.until || zone !== last.zone)
      this.#last = { ...describe(this.#setting, now), from: now, zone };
    const { snapshot, until } = this.#last!;
    return { snapshot, changesIn: until < Infinity ? until - now : undefined };
  }

  /** Any text may change at a wake, because the clock has synced or the zone has changed. */
  override watch(
    rate: Rate,
    listener: (snapshot: RelativeSnapshot) => void,
    shown?: RelativeSnapshot,
  ): Unsubscribe {
    const stop = super.watch(rate, listener, shown);
    if (rate === null) return stop;
    const stopWaking = this.clock.onWake(() => this.publish());
    return () => {
      stop();
      stopWaking();
    };
  }
}

export const createLiveRelativeTime = (
  setting: RelativeSetting,
  clock: Clock,
): ServerLive<RelativeSnapshot> & { clock: Clock } => new LiveRelativeTime(setting, clock);

function describe(
  setting: RelativeSetting,
  now: number | undefined,
): { snapshot: RelativeSnapshot; until: number } {
  const { time } = setting;
  const error = errorOf(setting, now);
  if (time === undefined || error)
    return { snapshot: { text: undefined, title: undefined, error }, until: Infinity };
  const { text, part, until } =
    now === undefined
      ? { text: writePlainDate(time, setting), part: undefined, until: Infinity }
      : writeRelative(time, now, setting);
  const title = writeDate(time, setting.timeZone ? TITLE_WITH_ZONE : TITLE, setting);
  return { snapshot: { text, ...part, title, error }, until };
}
