/* global lab */
import { expect, inject, it } from 'vitest';
import { suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

async function countCompletions(reaction) {
  const page = await open(inject('lab'));
  return page.evaluate(async (reaction) => {
    const { h, React, useCountdown } = lab;
    const [LANES, RUNS] = [100, 10];
    const useReaction = reaction.includes('layout') ? React.useLayoutEffect : React.useEffect;
    let completions = 0;

    function Run({ duration, to, isLast, next }) {
      const { status, restart, reset, start } = useCountdown({
        ...(to ? { to } : { duration }),
        interval: 25,
        onComplete: () => completions++,
        onTick: ({ remaining }) => reaction.includes('onTick') && !remaining && moveOn(),
      });
      function moveOn() {
        if (!isLast() && reaction.startsWith('restarts')) restart();
        if (!isLast() && reaction.startsWith('resets')) [reset, start].forEach((use) => use());
        next();
      }
      const hasMovedOn = React.useRef(false);
      useReaction(() => {
        if (status !== 'completed' || reaction.includes('onTick') || hasMovedOn.current) return;
        hasMovedOn.current = isLast();
        moveOn();
      });
      return status;
    }

    function Lane({ duration, done }) {
      const [{ run, to }, setState] = React.useState({ run: 0, to: Date.now() + duration });
      // On a busy machine a whole run may pass before a render, so the state cannot count them.
      const ended = React.useRef(0);
      if (run === RUNS) return done();
      return h(Run, {
        duration,
        key: reaction === 'unmounts' ? run : 0,
        to: reaction === 'moves the end' ? to : undefined,
        isLast: () => ended.current === RUNS - 1,
        next: () => setState({ run: ++ended.current, to: Date.now() + duration }),
      });
    }

    const lanes = Array.from({ length: LANES }, () => Promise.withResolvers());
    lab.render(
      ...lanes.map(({ resolve }, index) => h(Lane, { duration: 100 + index, done: resolve })),
    );
    await Promise.all(lanes.map(({ promise }) => promise));
    // This is on the same clock and longer than any run, so one completion too many comes first.
    await lab.delay(300).then(lab.rendered);
    return completions;
  }, reaction);
}

it('1,000 runs give 1,000 completions in an app that then restarts in an effect', async () => {
  expect(await countCompletions('restarts in an effect')).toBe(1000);
});

it.each([
  'restarts in a layout effect',
  'restarts in onTick',
  'resets and starts',
  'unmounts',
  'moves the end',
])(
  '1,000 runs give 1,000 completions in an app that then %s',
  { tags: 'slow' },
  async (reaction) => {
    expect(await countCompletions(reaction)).toBe(1000);
  },
);

it.each(['unmounts', 'moves the end'])(
  '1,000 runs of useTimeLeft give 1,000 completions, none early, in an app that then %s',
  { tags: 'slow' },
  async (reaction) => {
    const page = await open(inject('lab'));
    const lateness = await page.evaluate(async (reaction) => {
      const { h, React, useTimeLeft } = lab;
      const lateness = [];

      function Run({ to, next }) {
        const onComplete = () => lateness.push(Date.now() - to);
        const left = useTimeLeft(to, { interval: 25, onComplete });
        React.useLayoutEffect(() => void (left === 0 && next()));
        return left;
      }

      function Lane({ duration, done }) {
        const [{ run, to }, setState] = React.useState({ run: 0, to: Date.now() + duration });
        const next = () => setState({ run: run + 1, to: Date.now() + duration });
        return run === 10 ? done() : h(Run, { key: reaction === 'unmounts' ? run : 0, to, next });
      }

      const lanes = Array.from({ length: 100 }, () => Promise.withResolvers());
      lab.render(...lanes.map(({ resolve }, n) => h(Lane, { duration: 100 + n, done: resolve })));
      await Promise.all(lanes.map(({ promise }) => promise));
      await lab.delay(300).then(lab.rendered);
      return lateness;
    }, reaction);
    expect([lateness.length, lateness.filter((ms) => ms < 0)]).toEqual([1000, []]);
  },
);
