import { presentDayClock } from '#test/index.js';
import { expect, it, vi } from 'vitest';
import { createAnimatedProgress } from './create-animated-progress.js';

function setUp(options) {
  const clock = presentDayClock();
  const onComplete = vi.fn();
  const animation = createAnimatedProgress({ clock, onComplete, to: 100, ...options });
  const after = (ms) => {
    clock.elapse(ms);
    const { value, status } = animation.getSnapshot();
    return `${Math.round(value)} ${status}`;
  };
  return { clock, onComplete, animation, after };
}

it('eases from one value to another, and completes once', () => {
  const { after, onComplete } = setUp({ from: 20, easing: (t) => t * t });
  expect([after(0), after(500), after(500), after(500)]).toEqual([
    '20 running',
    '40 running',
    '100 completed',
    '100 completed',
  ]);
  expect(onComplete).toHaveBeenCalledOnce();
});

it('stops, reverses, seeks and resets', () => {
  const { animation, after } = setUp({ autoStart: false });
  const script = [
    ['forward'],
    ['stop'],
    ['seek', 0.9],
    ['reverse'],
    ['seek', 0.1],
    ['forward'],
    ['reset'],
  ];
  expect(script.map(([control, argument]) => (animation[control](argument), after(300)))).toEqual([
    '30 running',
    '30 paused',
    '90 paused',
    '60 running',
    '0 completed',
    '30 running',
    '0 idle',
  ]);
});

it('animates to any value from the present one', () => {
  const { animation, after } = setUp();
  after(500);
  animation.animateTo(250);
  expect([after(0), after(500), after(500)]).toEqual([
    '50 running',
    '150 running',
    '250 completed',
  ]);
  animation.reverse();
  expect(after(1000)).toBe('0 completed');
});

it('repeats', () => {
  const { after, onComplete } = setUp({ repeat: 2 });
  expect([after(1250), after(750), onComplete.mock.calls.length]).toEqual([
    '25 running',
    '100 completed',
    1,
  ]);
  expect(setUp({ repeat: true }).after(100_400)).toBe('40 running');
});

it('shares one frame among all animations', () => {
  const clock = presentDayClock();
  const onFrame = vi.fn();
  for (let count = 0; count < 5; count++) createAnimatedProgress({ clock, onFrame });
  clock.elapse(32);
  expect(onFrame).toHaveBeenCalledTimes(10);
  expect(clock.pendingTimers.filter(({ duration }) => duration === 16)).toHaveLength(1);
});

it('refuses bad options at once', () => {
  expect(() => setUp({ duration: NaN })).toThrow(/duration cannot be NaN/);
  expect(() => setUp({ repeat: 0 })).toThrow(/repeat cannot be 0/);
  expect(() => setUp({ easing: 'bounce' })).toThrow(/easing cannot be "bounce"/);
  expect(() => setUp({ to: NaN })).toThrow(/to cannot be NaN/);
});
