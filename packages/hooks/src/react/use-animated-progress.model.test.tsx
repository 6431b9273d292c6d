import { checkModel, QUANTUM } from '#test/model.js';
import fc from 'fast-check';
import { it } from 'vitest';
import { useAnimatedProgress } from '../index.js';

/** With a power of two quanta, a position is exact in binary. */
const LENGTH = 16 * QUANTUM;

class Model {
  status = 'running';
  direction = 'forward';
  position = 0;
  log = [];

  constructor(props) {
    this.props = props;
  }

  get isWaiting() {
    return !Number.isFinite(this.props.duration) || this.props.to === null;
  }

  get isMoving() {
    const { paused, duration, to } = this.props;
    return this.status === 'running' && !paused && duration !== Infinity && to !== null;
  }

  get shown() {
    if (this.isWaiting) return ['idle'];
    const isHeld = this.status === 'running' && this.props.paused;
    const status = isHeld ? 'paused' : this.status;
    return [status, this.direction, status === 'running' ? 'moving' : this.position];
  }

  use(control) {
    const { status } = this;
    const isAtRest = status === 'idle' || status === 'completed';
    const replays = control === 'forward' ? this.position === 1 : control === 'start' && isAtRest;
    if (replays || control === 'reset') Object.assign(this, { position: 0, direction: 'forward' });
    if (control === 'forward' || control === 'reverse') this.direction = control;
    if (['start', 'forward', 'reverse'].includes(control)) this.status = 'running';
    if (control === 'resume' && status === 'paused') this.status = 'running';
    if (control === 'pause' && status === 'running') this.status = 'paused';
    if (control === 'reset') this.status = 'idle';
    this.completeIfDue();
  }

  setProps(props) {
    if (props.autoStart && !this.props.autoStart && this.status === 'idle') this.status = 'running';
    this.props = props;
    this.completeIfDue();
  }

  pass() {
    if (this.isMoving)
      this.position += ((this.direction === 'forward' ? 1 : -1) * QUANTUM) / LENGTH;
    this.completeIfDue();
  }

  completeIfDue() {
    if (!this.isMoving || this.position !== (this.direction === 'forward' ? 1 : 0)) return;
    this.status = 'completed';
    this.log.push('complete');
  }
}

it('agrees with a model, while its options go missing, come back and change while hidden', () => {
  checkModel({
    use: function useAnimation({ log, ...options }) {
      return useAnimatedProgress({ ...options, onComplete: () => log.push('complete') });
    },
    first: { duration: LENGTH, to: 1, autoStart: true, paused: false },
    props: {
      duration: fc.constantFrom(LENGTH, LENGTH, { seconds: undefined }, Infinity),
      to: fc.constantFrom(1, 1, null),
      autoStart: fc.boolean(),
      paused: fc.boolean(),
    },
    controls: Object.fromEntries(
      ['start', 'pause', 'resume', 'reset', 'forward', 'reverse'].map((name) => [name]),
    ),
    Model,
    // A value that is moving is up to a frame old, so it is compared wherever it stops.
    read({ status, direction, value }, { duration, to }) {
      if (!Number.isFinite(duration) || to === null) return [status];
      return [status, direction, status === 'running' ? 'moving' : value];
    },
  });
});
