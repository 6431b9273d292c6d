import { systemClock } from '../../clock/system-clock.js';
import { createStore } from '../internal/store.js';
import { AnimationEngine } from './engine.js';
import { watchFrames } from './frames.js';
import { finite, readOptions } from './setting.js';
import type { AnimatedProgress, AnimationOptions } from './types.js';

/** An animated number that lives outside React. All animations of a clock share one frame loop. */
export function createAnimatedProgress(options?: AnimationOptions): AnimatedProgress {
  const rawOptions = options ?? {};
  const { clock = systemClock, paused, onFrame, onComplete } = rawOptions;
  // No later `to` can come.
  if (rawOptions.to !== undefined) finite(rawOptions.to, 'to');
  const checked = readOptions({ ...rawOptions, paused: false });
  if (checked.error) throw checked.error;

  const engine = new AnimationEngine(checked, clock);
  engine.callbacks = { onComplete };
  if (paused) engine.controls.pause();
  if (onFrame) watchFrames(engine, onFrame);
  const disconnect = engine.connect();
  return {
    ...engine.controls,
    ...createStore(engine, 'frame'),
    dispose() {
      disconnect();
      engine.dispose();
    },
  };
}
