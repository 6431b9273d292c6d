import { toCount, toTimes } from '../../time/internal/bad-value.js';
import { lastPassing } from '../../time/internal/bisect.js';
import {
  addSpans,
  isSameButForLoading,
  measurePattern,
  NO_SPAN,
  type Node,
  type Outline,
  type Span,
} from './pattern.js';
import type { Pattern, SequenceOptions, SequenceStep, StepLevel } from './types.js';

/** All the ticks of a sequence, over all its passes. Any one is found in logarithmic time. */
export interface Plan<Input> {
  /** `Infinity` if the sequence never ends. */
  ticks: number;
  passTicks: number;
  outline: Outline;
  /** Differs when anything but an object value does. Records hold its hash, so its form must stay. */
  shape: string;
  stepAt(count: number): SequenceStep<Input>;
  /** The milliseconds that the ticks from `first` up to, but not including, `end` take. */
  timeOf(first: number, end: number, interval: number): number;
  /** Whether any of the same ticks is of a step that waits, is passed over or has no duration yet. */
  has(kind: 'waits' | 'empties' | 'untimed', first: number, end?: number): boolean;
  /** The nearest tick from `count` on that is not passed over. With none left it is `ticks`. */
  atOrAfter(count: number): number;
  /** The same from `count` back. With none behind it is the first. */
  atOrBefore(count: number): number;
}

export type Source<Input> = Pick<
  SequenceOptions<Input>,
  'value' | 'data' | 'pattern' | 'maxTicks' | 'repeat' | 'continuous'
>;

function readSource<Input>({
  value,
  data,
  pattern,
}: Source<Input>): [Pattern<Input>, name: string] {
  if ([value, data, pattern].filter((source) => source !== undefined).length !== 1) {
    throw new TypeError('tminus: a sequence needs exactly one of value, data and pattern');
  }
  if (pattern !== undefined) return [pattern, 'pattern'];
  if (data !== undefined) return [Array.from(data ?? [], (item) => ({ value: item })), 'data'];
  return [[{ value: value as Input }], 'value'];
}

/** Descends to the step at a tick, noting the levels on the way and the span before it. */
function locate<Input>(
  root: Node<Input>,
  index: number,
): { node: Node<Input>; levels: StepLevel[]; before: Span } {
  const levels: StepLevel[] = [];
  let node = root;
  let before = NO_SPAN;
  for (;;) {
    const { label, rounds, span, children } = node;
    const round = Math.floor((index - before.ticks) / span.ticks);
    before = addSpans(before, span, round);
    if (node !== root) levels.push({ label, round, rounds });
    if (!children.length) return { node, levels, before };

    const offset = index - before.ticks;
    const child =
      children[lastPassing(0, children.length - 1, (at) => children[at]!.before.ticks <= offset)]!;
    before = addSpans(before, child.before);
    node = child.node;
  }
}

export function planSequence<Input>(source: Source<Input>): Plan<Input> {
  const [root, outline] = measurePattern(...readSource(source));
  if (!root.span.ticks)
    throw new RangeError(
      'tminus: repeat cannot be 0 in every step: the pattern has no step to play',
    );
  const isFixedValue = source.value !== undefined;
  const maxTicks = source.maxTicks === undefined ? Infinity : toCount(source.maxTicks, 'maxTicks');
  const isEndless = source.continuous || (isFixedValue && maxTicks === Infinity);
  const passes = isEndless ? Infinity : toTimes(source.repeat, 'repeat');
  const passTicks = Math.min(maxTicks, isFixedValue ? Number.MAX_SAFE_INTEGER : root.span.ticks);
  const passSpan = locate(root, passTicks).before;
  if (passSpan.empties === passTicks)
    throw new RangeError(
      'tminus: duration cannot be 0 in every step: the pattern has no time in it',
    );

  const spanBefore = (count: number): Span =>
    addSpans(locate(root, count % passTicks).before, passSpan, Math.floor(count / passTicks));

  /** Whether all the ticks from `first` up to, but not including, `end` are passed over. */
  const areEmpty = (first: number, end: number): boolean =>
    spanBefore(end).empties - spanBefore(first).empties === end - first;

  function atOrAfter(count: number): number {
    const last = Math.min(passTicks * passes, count + passTicks);
    return passSpan.empties ? lastPassing(count, last, (at) => areEmpty(count, at)) : count;
  }

  function atOrBefore(count: number): number {
    if (!passSpan.empties) return Math.max(0, count);
    const end = Math.max(0, count + 1);
    const skipped = lastPassing(0, Math.min(end, passTicks), (ticks) => areEmpty(end - ticks, end));
    return skipped === end ? atOrAfter(0) : count - skipped;
  }

  return {
    ticks: passTicks * passes,
    passTicks,
    outline,
    shape: `${passTicks} ${passes} ${JSON.stringify(outline)}`,
    stepAt(count) {
      const index = count % passTicks;
      const { node, levels } = locate(root, index);
      const labels = levels.flatMap(({ label }) => label ?? []);
      return {
        value: node.value as Input,
        label: node.label,
        labels,
        levels,
        index,
        pass: Math.floor(count / passTicks),
      };
    },
    timeOf(first, end, interval) {
      const span = addSpans(spanBefore(end), spanBefore(first), -1);
      return span.fixedMs + span.pacedTicks * interval;
    },
    has: (kind, first, end = first + 1) =>
      passSpan[kind] > 0 && spanBefore(end)[kind] > spanBefore(first)[kind],
    atOrAfter,
    atOrBefore,
  };
}

/** Whether two plans have the same steps, though one may have durations that the other lacks. */
export const haveSameSteps = <Input>(a: Plan<Input>, b: Plan<Input>): boolean =>
  a.shape === b.shape ||
  (a.ticks === b.ticks && a.passTicks === b.passTicks && isSameButForLoading(a.outline, b.outline));
