import { checkModel, QUANTUM } from '#test/model.js';
import fc from 'fast-check';
import { it } from 'vitest';
import { useSequence } from '../index.js';

const patternOf = (version, ...durations) =>
  durations.map((duration, index) => ({ value: { name: `${version}${index}` }, duration }));

class Model {
  status = 'running';
  index = 0;
  /** The time run in the step. */
  run = 0;
  log = [];

  constructor(props) {
    this.props = props;
    this.steps = props.pattern;
  }

  get isWaiting() {
    return !this.props.pattern || this.props.runId === null;
  }

  get hasEnded() {
    return this.status === 'stopped' || this.status === 'finished';
  }

  get isMoving() {
    const isTimed = this.steps[this.index]?.duration !== null;
    return this.status === 'running' && !this.props.paused && isTimed;
  }

  /** While a value is missing, the sequence may have ended unseen. */
  get shown() {
    if (this.isWaiting) return 'waiting';
    if (this.hasEnded) return [this.status];
    const status = this.status === 'running' && this.props.paused ? 'paused' : this.status;
    const { value, duration } = this.steps[this.index];
    return [status, value.name, duration === null ? 0 : duration - this.run];
  }

  goTo(index) {
    while (this.steps[index]?.duration === 0) index++;
    Object.assign(this, { index, run: 0 });
    if (index < this.steps.length) return;
    if (this.status === 'running' || this.status === 'paused') this.log.push('complete');
    this.status = 'finished';
  }

  use(control) {
    const { status, hasEnded } = this;
    if (control === 'reset' || (control === 'start' && hasEnded)) {
      this.status = 'idle';
      this.goTo(0);
    }
    if (control === 'start' || (control === 'resume' && status === 'paused'))
      this.status = 'running';
    if (control === 'pause' && status === 'running') this.status = 'paused';
    if (control === 'stop' && !hasEnded) this.status = 'stopped';
    if (control === 'next' && !hasEnded) this.goTo(this.index + 1);
    this.tickIfDue();
  }

  setProps(props) {
    const starts = props.autoStart && !this.props.autoStart;
    const first = this.steps.findIndex(({ duration }) => duration !== 0);
    this.props = props;
    if (props.pattern && props.pattern !== this.steps) {
      this.steps = props.pattern;
      if (this.status === 'idle' && this.index === first) this.goTo(0);
    }
    if (!this.hasEnded) {
      const { duration = 0 } = this.steps[this.index] ?? {};
      if (duration === 0) this.goTo(this.index);
      else this.run = Math.min(this.run, duration ?? Infinity);
    }
    if (starts && this.status === 'idle') this.status = 'running';
    this.tickIfDue();
  }

  pass() {
    if (this.isMoving) this.run += QUANTUM;
    this.tickIfDue();
  }

  tickIfDue() {
    const step = this.steps[this.index];
    if (!this.isMoving || this.run < step.duration) return;
    this.log.push(step.value.name);
    this.goTo(this.index + 1);
  }
}

function useSteps({ log, ...options }) {
  return useSequence({
    ...options,
    onTick: ({ name }) => log.push(name),
    onComplete: () => log.push('complete'),
  });
}

const FIRST = patternOf('a', 1000, 500, 1000, 500);

it('agrees with a model, while its options go missing, come back and change while hidden', () => {
  checkModel({
    use: useSteps,
    first: { runId: 1, pattern: FIRST, autoStart: true, paused: false },
    props: {
      runId: fc.constantFrom(1, 1, null),
      pattern: fc.constantFrom(
        FIRST,
        undefined,
        patternOf('b', 1000, 500, 1000, 500),
        patternOf('c', 300, 2000),
        patternOf('d', 0, null, 0, 400, 800),
      ),
      autoStart: fc.boolean(),
      paused: fc.boolean(),
    },
    controls: Object.fromEntries(
      ['start', 'pause', 'resume', 'reset', 'stop', 'next'].map((name) => [name]),
    ),
    Model,
    read({ status, step, timer }, props) {
      if (!props.pattern || props.runId === null)
        return timer.read(1).isReady ? 'ready' : 'waiting';
      return step ? [status, step.value.name, timer.getRemaining()] : [status];
    },
  });
});
