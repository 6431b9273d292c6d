// Each timer behind one set of names, for the tests of the contract in docs/hooks.md. A new timer
// needs an entry here, and is then held to every rule that it does not name in `except`.
import * as tminus from '@tminus/hooks';

/** The length of a run, in milliseconds. */
export const LENGTH = 4000;

const NO_END = 'It has no end, and no callback.';
const NO_ARGUMENT = 'Its callback is released with no argument, and may be one that takes another.';
const NO_DATE = 'It has no date and no record, so a server clock has nothing to decide.';
const NO_RECORD = 'It has no `persist`.';
const NO_OPTION = 'It has no `paused` and no `autoStart`.';
const OFF = 'A missing or bad `timeout` turns it off, and its `status` speaks only of the user.';

const timeRunOn = (timer) => LENGTH - timer.getRemaining();

const countdown = (identity) => ({
  use: ({ length, onEnd, ...options }) =>
    tminus.useCountdown({ duration: length, onComplete: onEnd, ...identity, ...options }),
  create: ({ length, onEnd, ...options }) =>
    tminus.createCountdown({ duration: length, onComplete: onEnd, ...identity, ...options }),
  timeRun: ({ timer }) => timeRunOn(timer),
  follow: ({ timer }) => timer,
});

const sequence = (identity) => ({
  use: ({ length, onEnd, ...options }) =>
    tminus.useSequence({
      data: ['a'],
      interval: length,
      onComplete: onEnd,
      ...identity,
      ...options,
    }),
  create: ({ length, onEnd, ...options }) =>
    tminus.createSequence({ data: ['a'], interval: length, onComplete: onEnd, ...options }),
  timeRun: ({ timer }) => timeRunOn(timer),
  follow: ({ timer }) => timer,
  statuses: { completed: 'finished' },
});

/**
 * - `use` and `create` take `length`, `onEnd` and the options that all timers share.
 * - `timeRun` reads the milliseconds run so far from the hook's result.
 * - `controlsOf` finds the controls, where they are not on the result.
 * - `follow` gives the timer for a widget, if there is one.
 * - `statuses` has its own words for a countdown's.
 * - `except` names each clause that does not apply, with the reason.
 */
export const TIMERS = {
  countdown: countdown({ runId: 1 }),
  'countdown with no runId': {
    ...countdown(),
    except: {
      goesOn: 'A value after none starts a new run: `isOpen ? 5000 : null` relies on that.',
    },
  },
  stopwatch: {
    // Its value is `offset`, which is 0 for the usual length.
    use: ({ length, onEnd, ...options }) =>
      tminus.useStopwatch({ offset: length === LENGTH ? 0 : length, ...options }),
    create: ({ length, onEnd, ...options }) => tminus.createStopwatch(options),
    timeRun: (result) => result.getElapsed(),
    follow: ({ timer }) => timer,
    except: {
      end: NO_END,
      infinity: 'It has no duration, delay or period.',
      warning: 'It goes on from each new `offset`, so `now - start` gives the right reading.',
    },
  },
  sequence: sequence({ runId: 1 }),
  'sequence with no runId': sequence(),
  animation: {
    use: ({ length, onEnd, ...options }) =>
      tminus.useAnimatedProgress({ duration: length, to: LENGTH, onComplete: onEnd, ...options }),
    create: ({ length, onEnd, ...options }) =>
      tminus.createAnimatedProgress({ duration: length, onComplete: onEnd, ...options }),
    // What is rendered is up to a frame old.
    timeRun: ({ value }) => Math.round(value / 100) * 100,
    except: { wasExpired: NO_ARGUMENT, record: NO_RECORD, trust: NO_DATE },
  },
  'pausable timer': {
    use: ({ length, onEnd, ...options }) => tminus.usePausableTimer(length, onEnd, options),
    create: ({ length, onEnd, ...options }) => tminus.createPausableTimer(length, onEnd, options),
    timeRun: (result) => result.getElapsed(),
    statuses: { idle: 'paused', running: 'active', completed: 'expired' },
    except: {
      wasExpired: NO_ARGUMENT,
      record: NO_RECORD,
      trust: NO_DATE,
      reset: 'Its `reset()` leaves an active timer running.',
    },
  },
  'idle timer': {
    use: ({ length, onEnd, clock, persist }) =>
      tminus.useIdle({ timeout: length, onIdle: onEnd, clock, persist }),
    timeRun: ({ timer }) => timeRunOn(timer),
    controlsOf: ({ timer }) => timer,
    follow: ({ timer }) => timer,
    statuses: { idle: 'active', running: 'active', paused: 'active', completed: 'idle' },
    except: {
      options: NO_OPTION,
      twin: 'It listens to the page, and has no `create…` twin.',
      reset: 'Its `reset()` is activity.',
      goesOn: OFF,
      invalid: OFF,
      wasExpired: `${NO_ARGUMENT} Its \`timer\` has \`wasExpired\`.`,
    },
  },
};
