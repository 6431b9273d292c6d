import { NOW } from '#test/index.js';
import { checkModel, QUANTUM } from '#test/model.js';
import fc from 'fast-check';
import { it } from 'vitest';
import { useStopwatch } from '../index.js';

class Model {
  status = 'running';
  laps = [];
  log = [];
  now = NOW;

  constructor(props) {
    this.props = props;
    this.elapsed = this.offset = props.offset;
    /** The instant that it is still waiting for. */
    this.since = props.since;
  }

  get isWaiting() {
    return this.props.offset === null || this.props.since === null;
  }

  get shown() {
    if (this.isWaiting) return ['idle', false];
    const isHeld = this.status === 'running' && this.props.paused;
    return [isHeld ? 'paused' : this.status, this.elapsed, this.laps];
  }

  use(control) {
    const { status } = this;
    if (control === 'start' || (control === 'resume' && status === 'paused'))
      this.status = 'running';
    if (control === 'pause' && status === 'running') this.status = 'paused';
    if (control === 'lap' && status !== 'idle') this.laps = [...this.laps, this.elapsed];
    if (control === 'reset' || control === 'restart') {
      this.status = control === 'reset' ? 'idle' : 'running';
      Object.assign(this, { elapsed: this.offset, laps: [] });
    }
  }

  setProps(props) {
    if (props.autoStart && !this.props.autoStart && this.status === 'idle') this.status = 'running';
    this.props = props;
  }

  pass() {
    const hasBegun = this.now >= (this.since ?? 0);
    if (this.status === 'running' && !this.props.paused && hasBegun) this.elapsed += QUANTUM;
    this.now += QUANTUM;
  }
}

const verbs = (...names) => Object.fromEntries(names.map((name) => [name]));

function read({ status, isReady, elapsed, laps }) {
  return isReady ? [status, elapsed, laps.map((lap) => lap.elapsed)] : [status, isReady];
}

const shared = { use: useStopwatch, Model, read };
const FLAGS = { autoStart: fc.boolean(), paused: fc.boolean() };

it('agrees with a model while its offset goes missing, comes back and is held', () => {
  checkModel({
    ...shared,
    first: { offset: 5000, autoStart: true, paused: false, interval: QUANTUM },
    props: { offset: fc.constantFrom(5000, null), ...FLAGS },
    controls: verbs('start', 'pause', 'resume', 'reset', 'restart', 'lap'),
  });
});

it('agrees with a model around a since that is yet to come', () => {
  checkModel({
    ...shared,
    first: { since: NOW + 6000, offset: 0, autoStart: true, paused: false, interval: QUANTUM },
    props: { since: fc.constantFrom(NOW + 6000, null), ...FLAGS },
    controls: verbs('start', 'pause', 'resume', 'lap'),
  });
});
