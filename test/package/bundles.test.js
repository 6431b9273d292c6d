import { expect, it } from 'vitest';
import { bundle, CEILINGS } from '../../scripts/bundle-size.js';

const bundleOf = (names, entry) =>
  bundle(`export ${names} from '@tminus/${entry}'`, new URL('..', import.meta.url));

it.each(Object.entries(CEILINGS))('%s is under its ceiling of %i bytes', async (name, ceiling) => {
  const entry = name.startsWith('use') ? 'hooks' : 'components';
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

it.each([
  ['{ Countdown }', 'components', /stopwatch|segments|gauge/],
  ['{ ProgressBar, ProgressRing }', 'components', /countdown|date-/],
  ['{ useTimeLeft }', 'hooks', /countdown|date-/],
  ['{ Stopwatch }', 'components', /countdown|announcer/],
  ['{ useDeferred }', 'hooks', /debounce(d|\.js)|throttle|same-content|date-/],
])('charges %s nothing for other exports', async (names, entry, others) => {
  expect((await bundleOf(names, entry)).modules.filter((id) => others.test(id))).toEqual([]);
});

it('keeps React out of /core', async () => {
  expect((await bundleOf('*', 'hooks/core')).code).not.toMatch(/from\s*["'`]react/);
});

it.each(['hooks', 'hooks/schedule', 'hooks/testing', 'hooks/internal', 'components'])(
  'runs nothing when %s is imported',
  async (entry) => {
    const { modules } = await bundle(
      `import '@tminus/${entry}'; export const x = 1`,
      new URL('..', import.meta.url),
    );
    expect(modules.filter((id) => id.includes('packages'))).toEqual([]);
  },
);
