import type { Clock } from '../../clock/clock.js';
import { isBlank, toPeriod, type Duration } from '../../time/duration.js';
import { keepError, orElse, validate } from '../../time/internal/bad-value.js';
import { checkPersist } from '../internal/check-persist.js';
import type { Persistence } from '../internal/link.js';
import { isSame } from '../internal/live.js';
import { keepRunId, toRunId, type RunId } from '../internal/run-id.js';
import { hasSameContent } from '../internal/same-content.js';
import { planSequence, type Plan, type Source } from './plan.js';
import type { Pattern, SequenceOptions } from './types.js';

export const DEFAULT_INTERVAL = 1000;

/** In a hook these may be `null` while they load. */
interface RawOptions<Input, Output> extends Omit<
  SequenceOptions<Input, Output>,
  'data' | 'pattern' | 'interval'
> {
  data?: readonly Input[] | null;
  pattern?: Pattern<Input> | null;
  interval?: Duration | null;
  runId?: RunId;
}

/** A source with its plan. A start plans it again, in case a list has been changed in place. */
export interface PlannedSource<Input> {
  readonly given: Source<Input>;
  plan: Plan<Input>;
}

/** The checked options, without the callbacks. Equal options are the same object. */
export interface CheckedOptions<Input> {
  clock: Clock;
  persist: Persistence | undefined;
  runId: RunId;
  /** `undefined` while the source is missing or bad. */
  source: PlannedSource<Input> | undefined;
  /** `undefined` while it is missing or bad, and `Infinity` while the sequence is off. */
  interval: number | undefined;
  /** Whether the source, the interval or the id is missing, or either of the first two is bad. */
  isWaiting: boolean;
  autoStart: boolean;
  isHeld: boolean;
  /** Why the status is `'invalid'`. */
  error: Error | undefined;
  /** What is wrong with an option that the sequence runs without. */
  minorError: Error | undefined;
}

function readSource<Input, Output>(
  { value, data, pattern, maxTicks, repeat, continuous }: RawOptions<Input, Output>,
  last: PlannedSource<Input> | undefined,
): PlannedSource<Input> | undefined {
  const given = {
    value,
    data: data ?? undefined,
    pattern: pattern ?? undefined,
    maxTicks,
    repeat,
    continuous,
  };
  if (last && isSame(given, last.given)) return last;
  const isMissing = (value === undefined && data == null && pattern == null) || maxTicks === null;
  return isMissing ? undefined : { given, plan: planSequence(given) };
}

function readInterval(interval: Duration | null = DEFAULT_INTERVAL): number | undefined {
  if (isBlank(interval)) return;
  return interval === Infinity ? Infinity : toPeriod(interval, 'interval');
}

/**
 * Reads the options. It never throws, since a render calls it.
 * @param last The options of the last commit. They are returned again if nothing has changed.
 */
export function readOptions<Input, Output>(
  rawOptions: RawOptions<Input, Output>,
  clock: Clock,
  last?: CheckedOptions<Input>,
): CheckedOptions<Input> {
  const source = validate(() => readSource(rawOptions, last?.source));
  const interval = validate(() => readInterval(rawOptions.interval));
  const minorErrors: Error[] = [];
  const runId = orElse(minorErrors, () => toRunId(rawOptions.runId), null);
  const persist = orElse(minorErrors, () => checkPersist(rawOptions.persist), undefined);

  const options: CheckedOptions<Input> = {
    clock,
    persist: persist?.key === last?.persist?.key ? last?.persist : persist,
    runId: keepRunId(runId, last?.runId, !source.value && !source.error),
    source: source.value,
    interval: interval.value,
    isWaiting: !source.value || !interval.value || rawOptions.runId === null,
    autoStart: !!rawOptions.autoStart,
    isHeld: !!rawOptions.paused,
    error: keepError(interval.error ?? source.error, last?.error),
    minorError: keepError(minorErrors[0], last?.minorError),
  };
  return last && isSame(options, last) ? last : options;
}

export const hasNoTimeToShow = <Input>({ isWaiting, interval }: CheckedOptions<Input>): boolean =>
  isWaiting || interval === Infinity;

export function differsOnlyInSourceIdentity<Input>(
  a: CheckedOptions<Input>,
  b: CheckedOptions<Input>,
): boolean {
  const contentOf = ({ source, ...rest }: CheckedOptions<Input>): object => ({
    ...rest,
    source: source?.given,
  });
  return (
    !!a.source &&
    a.source.plan.shape === b.source?.plan.shape &&
    hasSameContent(contentOf(a), contentOf(b))
  );
}
