import { checkModel, QUANTUM } from '#test/model.js';
import fc from 'fast-check';
import { it } from 'vitest';
import { usePausableTimer } from '../index.js';

class Model {
  status = 'active';
  elapsed = 0;
  tick = 0;
  log = [];

  constructor(props) {
    this.props = props;
    this.length = props.duration;
  }

  get isWaiting() {
    return !Number.isFinite(this.props.duration);
  }

  get isMoving() {
    return this.status === 'active' && !this.props.paused && this.props.duration !== Infinity;
  }

  get shown() {
    if (this.isWaiting) return 'waiting';
    const isHeld = this.status === 'active' && this.props.paused;
    return [isHeld ? 'paused' : this.status, this.elapsed, this.tick];
  }

  use(control) {
    const status = this.status ?? (this.props.autoStart ? 'active' : 'paused');
    if (control === 'start' && status === 'paused') this.status = 'active';
    if (control === 'pause' && status === 'active') this.status = 'paused';
    if (control === 'cancel') this.status = 'cancelled';
    if (control === 'reset' && status !== 'cancelled') this.elapsed = 0;
    if (control === 'reset' && status === 'expired') this.status = 'paused';
    this.expireIfDue();
  }

  setProps(props) {
    const last = this.props;
    this.props = props;
    if (props.duration === Infinity && last.duration !== Infinity) {
      if (this.status === 'active' || this.status === 'expired') this.elapsed = 0;
      if (this.status === 'expired') this.status = undefined;
    }
    if (props.autoStart && !last.autoStart && this.status === 'paused' && !this.elapsed)
      this.status = 'active';
    if (!this.isWaiting) {
      this.length = props.duration;
      this.elapsed = Math.min(this.elapsed, this.length);
      this.status ??= props.autoStart ? 'active' : 'paused';
    }
    this.expireIfDue();
  }

  pass() {
    if (this.isMoving) this.elapsed += QUANTUM;
    this.expireIfDue();
  }

  expireIfDue() {
    if (!this.isMoving || this.elapsed < this.length) return;
    this.tick++;
    if (this.props.periodic) {
      this.elapsed = 0;
    } else {
      this.status = 'expired';
      this.log.push('call');
    }
  }
}

it.each([false, true])('agrees with a model while its options change, periodic: %s', (periodic) => {
  checkModel({
    // Periods that are missed share one call, so there `tick` does the counting.
    use: function useTimer({ log, duration, ...options }) {
      return usePausableTimer(duration, () => periodic || log.push('call'), options);
    },
    first: { duration: 1000, periodic, autoStart: true, paused: false },
    props: {
      duration: fc.constantFrom(1000, 300, 2500, undefined, Infinity),
      autoStart: fc.boolean(),
      paused: fc.boolean(),
    },
    controls: Object.fromEntries(
      ['start', 'pause', 'reset', periodic ? 'cancel' : 'start'].map((name) => [name]),
    ),
    Model,
    read({ status, getElapsed, tick }, { duration }) {
      if (Number.isFinite(duration)) return [status, getElapsed(), tick];
      return status === 'active' ? status : 'waiting';
    },
  });
});
