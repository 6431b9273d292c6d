import type { Clock } from '../../clock/clock.js';
import { isTimed, leftOn, type Run, type TimedRun } from '../countdown/run.js';
import { isCorrection, type Setting } from '../countdown/setting.js';
import type { LinkOptions } from '../internal/link.js';
import { isNumber, type Codec } from './link.js';
import type { StoredRecord } from './record-store.js';

/** Which callbacks of a run have fired. Only a run that can be corrected needs that stored. */
export interface StoredHistory {
  /** Goes up each time that the milestones and the completion are armed again. */
  generation: number;
  milestone: number;
  hasCompleted: boolean;
}

export interface StoredCountdown {
  run: Run;
  /** The setting that the run was last given. */
  setting: Setting;
  history: StoredHistory | undefined;
}

const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

const numberOrNone = (value: unknown): number | undefined => (isNumber(value) ? value : undefined);

/** The full length of a run whose record does not give one. */
const impliedFullLength = ({ to, duration = 0 }: Setting, runLength: number): number =>
  Math.max(0, duration) || (to == null ? 0 : runLength);

function decodeSetting(value: unknown): Setting | undefined {
  const { to, duration, remaining } = fieldsOf(value);
  if (![to, duration].every((time) => time === null || isNumber(time))) return;
  return {
    to: numberOrNone(to),
    duration: numberOrNone(duration),
    remaining: numberOrNone(remaining),
  };
}

function decodeHistory(value: unknown): StoredHistory | undefined {
  const { generation, milestone, hasCompleted } = fieldsOf(value);
  if (!isNumber(generation)) return;
  return {
    generation,
    milestone: numberOrNone(milestone) ?? Infinity,
    hasCompleted: !!hasCompleted,
  };
}

function decodeRun(record: StoredRecord, setting: Setting, clock: Clock): TimedRun | undefined {
  const { status, duration, remaining, endsAt, followsWallClock, isHeld } = record;
  if (!isNumber(duration) || duration < 0 || !isNumber(remaining)) return;
  if (!isNumber(endsAt) && endsAt !== null) return;

  const span = {
    duration,
    remaining,
    fullLength: numberOrNone(record.fullLength) ?? impliedFullLength(setting, duration),
    round: numberOrNone(record.round) ?? 0,
    base: followsWallClock ? 'now' : 'steady',
    isHeld: typeof isHeld === 'boolean' && endsAt === null ? isHeld : undefined,
  } as const;
  if (status === 'idle' || status === 'paused') return { ...span, status };
  if (status !== 'running' && status !== 'completed') return;
  if (endsAt === null) return status === 'completed' ? { ...span, status } : undefined;

  if (followsWallClock) return { ...span, status, remaining: endsAt - clock.now(), end: endsAt };
  // Setting the device clock back while the page was closed cannot add to a duration.
  const left = Math.min(endsAt - clock.now(), remaining);
  return { ...span, status, remaining: left, end: clock.steady() + left };
}

export function countdownCodec(
  getOptions: () => LinkOptions,
  clock: Clock,
): Codec<StoredCountdown> {
  /** A record is restored only into the same run, by the rule that decides between a correction and a new run. */
  function isOurs(record: StoredRecord, stored: Setting): boolean {
    const { runId, setting } = getOptions();
    if (record.kind !== 'countdown' || record.runId !== runId) return false;
    const isSetTheSame =
      stored.to === (setting.to ?? undefined) && stored.duration === setting.duration;
    return runId !== undefined || isSetTheSame || isCorrection(stored, setting);
  }

  return {
    encode({ run, setting, history }) {
      if (!isTimed(run)) return;
      const { to = null, duration = null } = setting;
      const { fullLength } = run;
      const remaining = leftOn(run, clock);
      const followsWallClock = run.base === 'now';
      const endOnWall = followsWallClock ? run.end : Math.ceil(clock.now() + remaining);
      return {
        kind: 'countdown',
        runId: getOptions().runId,
        setting: { to, duration, remaining: setting.remaining },
        status: run.status,
        duration: run.duration,
        remaining,
        endsAt: run.end === undefined ? null : endOnWall,
        followsWallClock,
        fullLength:
          fullLength === impliedFullLength(setting, run.duration) ? undefined : fullLength,
        round: run.round || undefined,
        isHeld: run.status === 'paused' ? !!run.isHeld : run.isHeld || undefined,
        history,
      };
    },

    hasStarted: ({ run }) => run.status === 'running' || run.status === 'completed',

    decode(record) {
      const setting = decodeSetting(record.setting);
      const run = setting && isOurs(record, setting) && decodeRun(record, setting, clock);
      return run ? { run, setting, history: decodeHistory(record.history) } : undefined;
    },
  };
}
