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
  ['{ TimeLeft }', 'components', /countdown|date-|announcer/],
  ['{ Stopwatch }', 'components', /countdown|announcer/],
  ['{ useDeferred }', 'hooks', /debounce(d|\.js)|throttle|same-content|date-/],
])('charges %s nothing for other exports', async (names, entry, others) => {
  expect((await bundleOf(names, entry)).modules.filter((id) => others.test(id))).toEqual([]);
});

it.each(['hooks', 'components'])(
  'leaves the warnings out of a production bundle of %s',
  async (entry) => {
    expect((await bundleOf('*', entry)).code).not.toMatch(
      /every render|in the format|no part shows/,
    );
  },
);

it('keeps React out of /core', async () => {
  expect((await bundleOf('*', 'hooks/core')).code).not.toMatch(/from\s*["'`]react/);
});

/**
 * The code that runs when an entry is imported and nothing of it is used. The packages declare
 * `sideEffects: false`. That is overruled here, or the bundler would drop their code unread.
 */
async function codeRunBy(entry, edit = (code) => code) {
  const keepSideEffects = {
    name: 'keep-side-effects',
    enforce: 'pre',
    resolveId: (id) => (id === 'croner' ? { id, external: true } : null),
    transform: (code, id) => ({ code: edit(code, id), moduleSideEffects: true }),
  };
  const source = `import '@tminus/${entry}'`;
  const { code } = await bundle(source, new URL('..', import.meta.url), [keepSideEffects]);
  return code.replace(/import\s*"(react|croner)[^"]*";/g, '').trim();
}

it.each(['hooks', 'hooks/core', 'hooks/schedule', 'hooks/testing', 'hooks/internal', 'components'])(
  'runs nothing when %s is imported',
  async (entry) => expect(await codeRunBy(entry)).toBe(''),
);

it('would notice an interval that a module starts as it is imported', async () => {
  const addInterval = (code, id) =>
    id.endsWith('system-clock.js') ? `${code}\nsetInterval(() => {}, 1000);` : code;
  expect(await codeRunBy('components', addInterval)).toMatch('setInterval');
});
