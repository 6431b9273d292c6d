import type { Unsubscribe } from '../../clock/clock.js';
import type { Duration } from '../../time/duration.js';
import type { CountdownControls, CountdownStatus } from '../../timers/countdown/types.js';
import { watchStatus } from '../../timers/countdown/watch-status.js';
import type { Rate } from '../../timers/internal/rate.js';
import type { BindingOptions, CountdownBinding } from './countdown-binding.js';

/** The part of `useCountdown` that outlives its countdowns: controls that keep their identity. */
export class CountdownHandle implements CountdownControls {
  /** That of the latest commit. */
  binding: CountdownBinding;
  /** The status that `onStatusChange` last knew of, while there is one. */
  #last: { status: CountdownStatus } | undefined;
  #logged: string | undefined;

  readonly start = (): void => this.binding.countdown.start();
  readonly pause = (): void => this.binding.countdown.pause();
  readonly resume = (): void => this.binding.countdown.resume();
  readonly reset = (): void => this.binding.countdown.reset();
  readonly restart = (duration?: Duration): void => this.binding.countdown.restart(duration);
  readonly extend = (delta: Duration): void => this.binding.countdown.extend(delta);

  constructor(binding: CountdownBinding) {
    this.binding = binding;
  }

  commit(binding: CountdownBinding, options: BindingOptions, rate: Rate): void {
    this.binding = binding;
    binding.commit(options, rate);
  }

  /** A change of status is one for the component, even when it comes with another countdown. */
  watchStatus(shown: CountdownStatus): Unsubscribe | undefined {
    const { binding } = this;
    this.#last = binding.options.onStatusChange && (this.#last ?? { status: shown });
    return (
      this.#last &&
      watchStatus(binding.countdown, this.#last, (status, previous) =>
        binding.options.onStatusChange?.(status, previous),
      )
    );
  }

  logOnce(error: Error | undefined): void {
    if (error && error.message !== this.#logged) console.error(error);
    this.#logged = error?.message;
  }
}
