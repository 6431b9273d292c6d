import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { attempt, emit, report, type Listeners } from '../../clock/internal/emitter.js';
import { lastPassing } from '../../time/internal/bisect.js';
import { toMs, toPeriod } from '../../time/duration.js';
import { SECOND } from '../../time/units.js';
import { createAlarm } from '../internal/alarm.js';
import { remainingOf, restartLength, runOfLength, type Run } from '../countdown/run.js';
import type { Store } from '../internal/live.js';
import { createState } from '../internal/state.js';
import { planSequence, type Plan } from './plan.js';
import { createStepTimer } from './step-timer.js';
import type {
  SequenceControls,
  SequenceOptions,
  SequenceSnapshot,
  SequenceStatus,
} from './types.js';
import { createWaits, hasEnded } from './waits.js';

export interface SequenceEngine<Input, Output> extends Store<SequenceSnapshot<Input, Output>> {
  controls: SequenceControls<Output>;
  connect(): Unsubscribe;
}

/** An endless sequence makes up for a hiccup this long. Beyond that, it skips. */
const CATCH_UP_MS = SECOND;

/** Catching up gives the page a turn after this many ticks. */
const TICKS_PER_TURN = 1000;

const TIMER_STATUS = {
  idle: 'idle',
  running: 'running',
  paused: 'paused',
  stopped: 'idle',
  finished: 'completed',
} as const;

/** The output of a tick, or nothing if the transform mutes it or fails. */
function outputOf<Input, Output>(
  transform: SequenceOptions<Input, Output>['transform'],
  count: number,
  input: Input,
): { output: Output } | undefined {
  if (!transform) return { output: input as unknown as Output };
  try {
    const output = transform({ count, input });
    return output === null ? undefined : { output };
  } catch (error) {
    report(error);
  }
}

/** @param getOptions Gives the callbacks at each tick, and the source at each start. */
export function createSequenceEngine<Input, Output>(
  plan: Plan<Input>,
  interval: number,
  getOptions: () => SequenceOptions<Input, Output>,
  clock: Clock,
): SequenceEngine<Input, Output> {
  const state = createState<SequenceSnapshot<Input, Output>>({
    status: 'idle',
    count: 0,
    step: plan.stepAt(0),
    output: undefined,
  });
  const outputs: Listeners<Output> = new Set();
  const endings: Listeners<SequenceStatus> = new Set();
  const alarm = createAlarm(clock, ring);
  const lengthOf = (count: number): number => plan.timeOf(count, count + 1, interval);
  const is = (status: SequenceStatus): boolean => state.getSnapshot().status === status;

  let run: Run = runOfLength('idle', lengthOf(0));
  /** Every later end is measured from here, so that neither lateness nor rounding adds up. */
  let anchor = { count: 0, end: 0 };
  const endOf = (count: number): number =>
    anchor.end + plan.timeOf(anchor.count + 1, count + 1, interval);

  function show(next: Run, changes: Partial<SequenceSnapshot<Input, Output>>): void {
    run = next;
    alarm.set(run.end);
    state.set(changes);
    stepTimer.publish();
  }

  /** Puts the step under way at a new point, and anchors the steps after it there. */
  function place(status: SequenceStatus, duration: number, remaining: number, changes = {}): void {
    const next = { ...state.getSnapshot(), ...changes, status };
    const end = status === 'running' ? clock.steady() + remaining : undefined;
    anchor = { count: next.count, end: end ?? 0 };
    show({ ...runOfLength(TIMER_STATUS[status], duration), remaining, end }, next);
  }

  function rewind(status: SequenceStatus): void {
    plan = planSequence(getOptions());
    place(status, lengthOf(0), lengthOf(0), { count: 0, step: plan.stepAt(0), output: undefined });
  }

  /** Ends the step at `count`. All state has moved on by the time that `onTick` is called. */
  function tick(count: number, now: number): void {
    const { transform, onTick } = getOptions();
    const step = plan.stepAt(count);
    const info = { ...step, count, lateness: now - endOf(count) };
    const before = run;
    const result = outputOf(transform, count, step.value);
    // The transform has used a control, so this step is no longer the one that is ending.
    if (run !== before) return;

    const isLast = count + 1 === plan.ticks;
    const changes = { ...result, count: count + 1 };
    if (result) emit(outputs, result.output);
    if (isLast) {
      emit(endings, 'finished');
      place('finished', run.duration, 0, { ...changes, step: undefined });
    } else {
      const next = { ...runOfLength('running', lengthOf(count + 1)), end: endOf(count + 1) };
      show(next, { ...changes, step: plan.stepAt(count + 1) });
    }
    attempt(() => result && onTick?.(result.output, info));
    stepTimer.complete();
  }

  function ring(): void {
    const now = clock.steady();
    for (
      let turn = 0;
      turn < TICKS_PER_TURN && is('running') && (!turn || run.end! <= now);
      turn++
    ) {
      const { count } = state.getSnapshot();
      const isSkipping = plan.ticks === Infinity && now - run.end! > CATCH_UP_MS;
      tick(isSkipping ? lastPassing(count, 2 ** 52, (at) => endOf(at) <= now) : count, now);
    }
  }

  /** Changes the step under way, if there is one. */
  function adjust(change: (left: number) => [duration: number, remaining: number]): void {
    const { status } = state.getSnapshot();
    if (!hasEnded(status)) place(status, ...change(remainingOf(run, clock)));
  }

  function pause(): void {
    if (is('running')) place('paused', run.duration, remainingOf(run, clock));
  }

  function resume(): void {
    if (is('paused')) place('running', run.duration, run.remaining);
  }

  function start(): void {
    if (is('paused')) resume();
    else if (!is('running')) rewind('running');
  }

  const stepTimer = createStepTimer(clock, () => run, {
    start,
    pause,
    resume,
    reset: () => rewind('idle'),
    restart(duration) {
      const isUnderWay = is('running') || is('paused');
      const length = restartLength(duration, lengthOf(isUnderWay ? state.getSnapshot().count : 0));
      if (!isUnderWay) rewind('running');
      place('running', length, length);
    },
    extend(delta) {
      const wanted = toMs(delta, 'delta');
      adjust((left) => [run.duration + Math.max(wanted, -left), Math.max(0, left + wanted)]);
    },
  });

  return {
    getSnapshot: state.getSnapshot,
    subscribe: state.subscribe,
    connect: alarm.connect,
    controls: {
      ...createWaits(state, outputs, endings),
      timer: stepTimer.timer,
      start,
      pause,
      resume,
      stop() {
        if (hasEnded(state.getSnapshot().status)) return;
        emit(endings, 'stopped');
        place('stopped', run.duration, Math.max(0, remainingOf(run, clock)), { step: undefined });
      },
      setInterval(period) {
        const { count } = state.getSnapshot();
        const before = lengthOf(count);
        interval = toPeriod(period, 'interval');
        const scale = (ms: number): number => (ms * lengthOf(count)) / before;
        adjust((left) => [scale(run.duration), scale(left)]);
      },
    },
  };
}
