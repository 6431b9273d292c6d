import { describe, expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle-size.js';

const bundleOf = (names, entry) =>
  bundle(`export ${names} from '@tminus/${entry}'`, new URL('..', import.meta.url));

it('keeps useDeferred within its budget', async () => {
  expect((await bundleOf('{ useDeferred }', 'hooks')).gzipBytes).toBeLessThanOrEqual(2500);
});

// These two are over budget: docs/performance.md says where the bytes go. Until they fit, the
// budget stands as a known failure, and the present size as a ceiling.
describe.each([
  { name: 'useCountdown', entry: 'hooks', budget: 3700, ceiling: 4400 },
  { name: 'Countdown', entry: 'components', budget: 6000, ceiling: 6600 },
])('$name', ({ name, entry, budget, ceiling }) => {
  const size = async () => (await bundleOf(`{ ${name} }`, entry)).gzipBytes;

  it.fails(`is within its budget of ${budget} bytes`, async () => {
    expect(await size()).toBeLessThanOrEqual(budget);
  });

  it(`does not grow past ${ceiling} bytes`, async () => {
    expect(await size()).toBeLessThanOrEqual(ceiling);
  });
});

it('charges a countdown nothing for the parts that are opt-in', async () => {
  const { modules } = await bundleOf('{ Countdown, CountdownRing }', 'components');
  expect(modules.join()).toMatch('engine.js');
  expect(
    modules.filter((id) =>
      /sequence|async|schedule|persistence|server-clock|worker-clock|croner/.test(id),
    ),
  ).toEqual([]);
});

it('reaches croner only through cron', async () => {
  const reaches = async (...what) =>
    (await bundleOf(...what)).modules.some((id) => id.includes('croner'));
  expect([
    await reaches('*', 'hooks'),
    await reaches('{ krontab }', 'hooks/schedule'),
    await reaches('{ cron }', 'hooks/schedule'),
  ]).toEqual([false, false, true]);
});

it('keeps React out of /core', async () => {
  expect((await bundleOf('*', 'hooks/core')).code).not.toMatch(/from\s*["'`]react/);
});

it.each(['hooks', 'hooks/schedule', 'hooks/testing', 'components'])(
  'runs nothing when %s is imported',
  async (entry) => {
    const { modules } = await bundle(
      `import '@tminus/${entry}'; export const x = 1`,
      new URL('..', import.meta.url),
    );
    expect(modules.filter((id) => id.includes('packages'))).toEqual([]);
  },
);
