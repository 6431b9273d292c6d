import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Deliver, Engine } from '../internal/engine.js';
import type { ActivityLink } from '../internal/link.js';
import { LiveValue, type Sample } from '../internal/live.js';
import { IdleTimer, type Limits } from './timer.js';
import type { IdleOptions, IdleStatus } from './types.js';

const CALLBACKS = { active: 'onActive', warning: 'onWarn', idle: 'onIdle' } as const;

type Callbacks = Pick<IdleOptions, (typeof CALLBACKS)[IdleStatus]>;

interface Snapshot {
  status: IdleStatus;
}

/** The user's status, which changes far less often than the countdown behind it. */
export class IdleEngine extends LiveValue<Snapshot> implements Engine<Limits, Callbacks, Snapshot> {
  callbacks: Callbacks = {};
  readonly countdown: IdleTimer;

  constructor(limits: Limits, clock: Clock, link: ActivityLink | undefined) {
    super(clock);
    const owner = {
      onStatusChange: () => this.publish(),
      callbackFor: (status: IdleStatus) => this.callbacks[CALLBACKS[status]],
    };
    this.countdown = new IdleTimer(limits, owner, clock, link);
  }

  sample(): Sample<Snapshot> {
    return { snapshot: { status: this.countdown.status } };
  }

  getServerSnapshot(): Snapshot {
    return { status: 'active' };
  }

  preview(limits: Limits): Snapshot {
    return { status: this.countdown.statusUnder(limits) };
  }

  setOptions(limits: Limits): void {
    this.countdown.setLimits(limits);
  }

  connect(): Unsubscribe {
    return this.countdown.connect();
  }

  dispose(deliver?: Deliver): void {
    this.countdown.dispose(deliver);
  }
}
