import { expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle-size.js';

const bundleOf = (names, entry) =>
  bundle(`export ${names} from '@tminus/${entry}'`, new URL('..', import.meta.url));

it.each([
  ['useCountdown', 6000, 'hooks'],
  ['Countdown', 9000, 'components'],
  ['useDeferred', 3000, 'hooks'],
])('keeps %s under its ceiling of %i bytes', async (name, ceiling, entry) => {
  expect((await bundleOf(`{ ${name} }`, entry)).gzipBytes).toBeLessThanOrEqual(ceiling);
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
