import type { Clock } from '../../clock/clock.js';
import { correct } from '../countdown/correct.js';
import { newFiredCallbacks, type FiredCallbacks } from '../countdown/fired-callbacks.js';
import { release } from '../countdown/hold.js';
import {
  isTimed,
  isUnderWay,
  lastKnown,
  leftAt,
  plan,
  runOfLength,
  type Run,
} from '../countdown/run.js';
import { isMissing, isSameSetting } from '../countdown/setting.js';
import type { CountdownLink, LinkOptions } from '../internal/link.js';
import { timeOn } from '../internal/time.js';
import { countdownCodec, type StoredCountdown } from './countdown-codec.js';
import { createLink } from './link.js';
import type { RecordStore } from './record-store.js';

/** A countdown that `reset` has sent back to waiting for a duration is stored as idle, with no length. */
const isEmpty = ({ run, setting }: StoredCountdown): boolean =>
  run.status === 'idle' && !run.duration && isMissing(setting);

export function linkCountdown(
  store: RecordStore,
  getOptions: () => LinkOptions,
  clock: Clock,
): CountdownLink {
  const link = createLink(store, countdownCodec(getOptions, clock), clock);
  /** The fired callbacks as they were last loaded or saved, with what the record says of them. */
  let known: { fired: FiredCallbacks; generation: number; milestone: number } | undefined;
  let wasCorrected = false;
  let wasTimed = false;

  const isCorrectable = (): boolean =>
    getOptions().runId !== undefined || getOptions().setting.remaining !== undefined;

  /** The hold of an earlier visit lasts only if this one has it too. */
  function liftOldHold(run: Run, isHeldHere: boolean): Run {
    const { paused } = getOptions();
    const { isHeld = run.status === 'paused' && paused === false } = run;
    return isHeld && !paused && !isHeldHere ? release({ ...run, isHeld }, timeOn(clock)) : run;
  }

  /** Corrects a stored run by this visit's options, which are newer. */
  function bringUpToDate(stored: StoredCountdown, own: Run, { isCorrected }: FiredCallbacks): Run {
    const time = timeOn(clock);
    let { setting } = getOptions();
    if (!isCorrected && (!isCorrectable() || isSameSetting(setting, stored.setting)))
      return stored.run;
    // A time left may have been given a while ago, before the server clock had synced.
    const isNewTimeLeft =
      isCorrected || (setting.remaining ?? stored.setting.remaining) !== stored.setting.remaining;
    if (isNewTimeLeft && isTimed(own))
      setting = { duration: setting.duration, remaining: leftAt(own, time) };
    return correct(stored.run, time, stored.setting, setting, plan(setting, 'running', time.now));
  }

  /** What has fired in another tab counts as fired here, unless it has been armed again since. */
  function mergeFired(
    { run, history: stored }: StoredCountdown,
    own: FiredCallbacks,
  ): FiredCallbacks {
    const isShared = known?.fired === own && stored?.generation === known.generation;
    const fired = isShared ? own : newFiredCallbacks();
    const { generation = 0, milestone = Infinity, hasCompleted = false } = stored ?? {};
    fired.milestone = Math.min(fired.milestone, milestone);
    fired.hasCompleted ||= hasCompleted || run.status === 'completed';
    fired.isCorrected = !!stored;
    known = { fired, generation, milestone };
    return fired;
  }

  return {
    ...link,

    load(own, ownFired, isHeldHere) {
      const stored = getOptions().setting.error ? undefined : link.load();
      if (!stored) return;
      const { isRestored } = stored;
      if (isRestored) stored.run = liftOldHold(stored.run, isHeldHere);
      if (isEmpty(stored)) stored.run = { status: 'unset' };
      const run =
        isRestored || !isTimed(own)
          ? bringUpToDate(stored, own, isRestored ? ownFired : newFiredCallbacks())
          : stored.run;
      const hadCompleted = ownFired.hasCompleted;
      const fired = mergeFired(stored, ownFired);
      const isNewCompletion = fired.hasCompleted && !(fired === ownFired && hadCompleted);
      const before = lastKnown(own);
      const hasEnded =
        !isRestored &&
        isUnderWay(before) &&
        isTimed(stored.run) &&
        (isNewCompletion || stored.run.round > before.round);
      return { run, fired, isRestored, hasEnded };
    },

    save(run, fired) {
      const { setting } = getOptions();
      if (setting.error) return;
      const { milestone, hasCompleted, isCorrected } = fired;
      const isKept = isCorrected || isCorrectable();
      const isRearmed = known && known.fired !== fired;
      const generation = isKept ? (known?.generation ?? 0) + (isRearmed ? 1 : 0) : 0;
      const hasNewMilestone = isKept && milestone !== known?.milestone;
      known = { fired, generation, milestone };
      if (isCorrected && !wasCorrected) link.touch();
      wasCorrected = !!isCorrected;
      const isReset = wasTimed && run.status === 'unset' && !run.suspended;
      wasTimed = isTimed(run);
      link.save(
        {
          run: isReset ? runOfLength('idle', 0) : run,
          setting,
          history: isKept ? { generation, milestone, hasCompleted } : undefined,
        },
        hasNewMilestone,
      );
    },
  };
}
