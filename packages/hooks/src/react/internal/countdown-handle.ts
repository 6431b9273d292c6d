import type { Duration } from '../../time/duration.js';
import type { CountdownControls } from '../../timers/countdown/types.js';
import type { Rate } from '../../timers/internal/rate.js';
import type { BindingOptions, CountdownBinding } from './countdown-binding.js';

/** The part of `useCountdown` that outlives its countdowns: controls that keep their identity. */
export class CountdownHandle implements CountdownControls {
  /** That of the latest commit. */
  binding: CountdownBinding;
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

  logOnce(error: Error | undefined): void {
    if (error && error.message !== this.#logged) console.error(error);
    this.#logged = error?.message;
  }
}
