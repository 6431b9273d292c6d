import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve, setPageHidden, trackListeners } from '#test/react.jsx';
import { act, fireEvent } from '@testing-library/react';
import { Countdown, ProgressBar } from '@tminus/components';
import { Profiler } from 'react';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createServerClock, persisted, useIdle } from '../index.js';
import { createFakeClock } from '../testing.js';
import VERSION_1 from '../timers/persistence/fixtures/version-1.json';

const LIMITS = { timeout: 10_000, warnBefore: 3000 };

let clock;
beforeEach(() => void (clock = presentDayClock()));

function open(options, on = clock) {
  const calls = [];
  const note = (name) => () => calls.push(`${name} ${on.now() - NOW}`);
  const callbacks = { onWarn: note('warn'), onIdle: note('idle'), onActive: note('active') };
  const tab = mountHook((props) => useIdle({ ...LIMITS, ...callbacks, ...props }), options, on);
  return {
    ...tab,
    calls,
    state: () => `${tab.result.current.status} ${tab.result.current.timer.getRemaining()}`,
  };
}

const send = (type = 'keydown') => fireEvent(document.body, new Event(type, { bubbles: true }));

it('warns and goes idle on time, in a hidden page too, and comes back at an event', () => {
  onTestFinished(() => setPageHidden(false));
  const { elapse, calls, state } = open();
  elapse(1234);
  send();
  setPageHidden(true);
  elapse(20_000);
  expect(state()).toBe('idle 0');
  send();
  expect([calls, state()]).toEqual([['warn 8234', 'idle 11234', 'active 21234'], 'active 10000']);
});

it.each([
  ...'pointerdown pointermove keydown wheel touchstart touchmove click'.split(' '),
  ...'beforeinput input change compositionupdate cut paste dragover drop'.split(' '),
])('counts a %s whose propagation is stopped', (type) => {
  const { elapse, state } = open();
  document.body.addEventListener(type, (event) => event.stopPropagation(), { once: true });
  elapse(5000);
  send(type);
  expect(state()).toBe('active 10000');
});

it('counts only the events that it is given, and leaves no listener or timer', () => {
  const listeners = trackListeners();
  const { elapse, state, unmount } = open({ events: ['input'] });
  for (const type of ['input', 'keydown']) {
    elapse(1000);
    send(type);
  }
  expect(state()).toBe('active 9000');
  unmount();
  expect([listeners(), clock.pendingTimers]).toEqual([[], []]);
});

it('counts only reset() during the warning', () => {
  const { elapse, calls, state, result } = open();
  elapse(8000);
  send();
  expect(state()).toBe('warning 2000');
  act(result.current.reset);
  elapse(7000);
  expect(calls).toEqual(['warn 7000', 'active 8000', 'warn 15000']);
});

it.each([
  [60_000, ['idle 60000', 'active 60000'], 'active 10000'],
  [8000, ['warn 8000'], 'warning 2000'],
])('tells of a sleep of %i ms before the event that ends it', (ms, expected, after) => {
  const { calls, state } = open();
  clock.elapseBlocking(ms);
  send();
  expect([calls, state()]).toEqual([expected, after]);
});

it('renders nothing for activity, while its widgets show it', () => {
  const onRender = vi.fn();
  function Session() {
    const { timer } = useIdle(LIMITS);
    return [<Countdown key="a" timer={timer} />, <ProgressBar key="b" timer={timer} />];
  }
  const { container, elapse } = mount(
    <Profiler id="session" onRender={onRender}>
      <Session />
    </Profiler>,
  );
  onRender.mockClear();
  elapse(4000);
  expect(container.textContent).toBe('00:06');
  send();
  expect([container.textContent, onRender.mock.calls]).toEqual(['00:10', []]);
});

it('counts a changed timeout from the last activity', () => {
  const { elapse, rerender, calls, state } = open();
  elapse(8000);
  rerender({ timeout: 20_000 });
  expect(state()).toBe('active 12000');
  rerender({ timeout: 5000 });
  expect(calls).toEqual(['warn 7000', 'active 8000', 'idle 8000']);
});

it('is off under a null timeout, and begins anew when it is turned on', () => {
  const { elapse, rerender, calls, state } = open();
  elapse(10_000);
  rerender({ timeout: null });
  send();
  elapse(60_000);
  expect([state(), clock.pendingTimers]).toEqual(['active 0', []]);
  rerender({});
  expect([state(), calls]).toEqual(['active 10000', ['warn 7000', 'idle 10000']]);
});

it.each([null, 10_000])('keeps a pause through being off, from a timeout of %j', (timeout) => {
  const { elapse, rerender, result, state } = open({ timeout });
  act(result.current.timer.pause);
  rerender({ timeout: null });
  rerender({ timeout: 10_000 });
  elapse(60_000);
  act(result.current.timer.resume);
  elapse(1000);
  expect(state()).toBe('active 9000');
});

it('stands still while its timer is paused, as for a film', () => {
  const { elapse, result, state } = open();
  act(result.current.timer.pause);
  send();
  elapse(60_000);
  act(result.current.timer.resume);
  elapse(1000);
  expect(state()).toBe('active 9000');
});

it.each([
  [{ timeout: 0 }, /timeout cannot be 0/, []],
  [{ warnBefore: 10_000 }, /warnBefore cannot be 10000: use less/, ['idle 10000']],
  [{ events: 'click' }, /events cannot be "click"/, ['warn 7000', 'idle 10000']],
])('names what is wrong with %j', (options, message, expected) => {
  const { elapse, calls } = open(options);
  elapse(20_000);
  expect([logged('error'), calls]).toEqual([[expect.stringMatching(message)], expected]);
});

it('is served active and full, without the clock', () => {
  function Session() {
    const { status, timer } = useIdle(LIMITS);
    return <Countdown timer={timer} title={status} />;
  }
  const { container, hydrate, elapse } = serve(<Session />);
  expect([container.textContent, container.firstChild.title]).toEqual(['00:10', 'active']);
  hydrate();
  elapse(8000);
  expect([container.textContent, container.firstChild.title]).toEqual(['00:02', 'warning']);
});

describe('persist', () => {
  let storage;
  beforeEach(() => void (storage = memoryStorage()));
  /** Each tab hears an event of its own. */
  const tabOptions = (name) => ({ events: [name], persist: persisted('k', { storage }) });

  it('keeps one tab alive by work in another, with a write a second, and ends both together', () => {
    const tabs = [open(tabOptions('a')), open(tabOptions('b'))];
    for (let count = 0; count < 605; count++) {
      tabs[0].elapse(50);
      send('a');
    }
    tabs[0].elapse(20_000);
    expect(tabs.map(({ calls }) => calls)).toEqual(Array(2).fill(['warn 37250', 'idle 40250']));
    expect(storage.writes).toBeLessThanOrEqual(33);
  });

  it('keeps other tabs alive through a pause, and ends them together after it', () => {
    const tabs = [open(tabOptions('a')), open(tabOptions('b'))];
    tabs[0].elapse(2000);
    act(tabs[0].result.current.timer.pause);
    tabs[0].elapse(61_000);
    act(tabs[0].result.current.timer.resume);
    tabs[0].elapse(20_000);
    expect(tabs.map(({ calls }) => calls)).toEqual(Array(2).fill(['warn 68000', 'idle 71000']));
  });

  it.each(['during', 'after'])('is active after a reload %s a long pause', (when) => {
    const before = open(tabOptions('a'));
    act(before.result.current.timer.pause);
    before.elapse(60_000);
    if (when === 'after') act(before.result.current.timer.resume);
    before.unmount();
    expect(clock.pendingTimers).toEqual([]);
    const after = open(tabOptions('a'));
    after.elapse(1000);
    expect([after.result.current.status, after.calls]).toEqual(['active', []]);
  });

  it("ends every tab's warning at a reset() in one", () => {
    const tabs = [open(tabOptions('a')), open(tabOptions('b'))];
    tabs[0].elapse(8000);
    act(tabs[1].result.current.reset);
    expect(tabs[0].calls).toEqual(['warn 7000', 'active 8000']);
  });

  it.each([
    [2000, 'active 7700', []],
    [8000, 'warning 1700', ['warn 8500']],
    [60_000, 'idle 0', ['idle 60500']],
  ])('goes on after a reload %i ms later', (away, expected, calls) => {
    const first = open(tabOptions('a'));
    first.elapse(200);
    send('a');
    first.elapse(300);
    first.unmount();
    clock.elapse(away);
    const second = open(tabOptions('a'));
    second.elapse(0);
    expect([second.state(), second.calls]).toEqual([expected, calls]);
  });

  it.each([
    ['at work', 5000, []],
    ['idle too', 30_000, ['idle 30000', 'active 30000']],
  ])('a frozen tab wakes to find that another was %s', (_, gap, expected) => {
    const frozenClock = createFakeClock({ now: NOW });
    const frozen = open(
      { ...tabOptions('a'), persist: persisted('frozen', { storage }) },
      frozenClock,
    );
    frozen.elapse(0);
    const other = open(tabOptions('b'));
    while (clock.elapsed < 30_000) {
      other.elapse(gap);
      send('b');
    }
    storage.entries.frozen = storage.entries.k;
    act(() => frozenClock.sleep(30_000));
    expect([frozen.calls, frozen.state()]).toEqual([expected, 'active 10000']);
  });

  it('begins anew after a sign-in on the same page', () => {
    const { elapse, rerender, state } = open(tabOptions('a'));
    elapse(10_000);
    rerender({ ...tabOptions('a'), timeout: null });
    elapse(60_000);
    rerender(tabOptions('a'));
    elapse(1000);
    expect([state(), open(tabOptions('b')).state()]).toEqual(['active 9000', 'active 9000']);
  });

  it('opens a record of version 1 once a server clock has synced', async () => {
    storage.entries.k = JSON.stringify(VERSION_1.idle);
    const device = createFakeClock({ now: NOW + 86_400_000 });
    const server = createServerClock({ fetchTime: async () => NOW + device.elapsed }, device);
    const { result } = mountHook(() => useIdle({ ...LIMITS, ...tabOptions('a'), clock: server }));
    await act(() => device.elapseAsync(1000));
    expect(result.current.timer.getRemaining()).toBeCloseTo(5000, -1);
  });
});

it.each([
  ['an hour old', 3_600_000, ['idle'], 'idle'],
  ['in its warning', 8000, ['warn'], 'warning'],
  ['fresh', 6900, [], 'active'],
])('an event before the first sync, with a record that is %s', async (_, age, calls, status) => {
  const storage = memoryStorage({ k: JSON.stringify({ ...VERSION_1.idle, activeAt: NOW - age }) });
  const fetchTime = () => new Promise((reply) => clock.setTimer(200, () => reply(NOW + 100)));
  const server = createServerClock({ fetchTime, samples: 1 }, clock);
  const tab = open({ persist: persisted('k', { storage }), clock: server });
  send('pointermove');
  await tab.elapseAsync(1000);
  expect([tab.calls.map((call) => call.split(' ')[0]), tab.result.current.status]).toEqual([
    calls,
    status,
  ]);
  expect(JSON.parse(storage.entries.k).activeAt).toBe(status === 'active' ? NOW : NOW - age);
});

it.each([
  ['<input style="display: none">', false],
  ['<input type="checkbox" aria-hidden="true">', false],
  ['<select aria-hidden="true"></select>', false],
  ['<input>', true],
])("counts a script's event from %s: %s", (html, counts) => {
  const { result, elapse } = mountHook(() => useIdle({ timeout: 10_000 }));
  const field = document.body.appendChild(
    document.createRange().createContextualFragment(html).firstChild,
  );
  elapse(1000);
  for (const type of ['input', 'change', 'click'])
    field.dispatchEvent(new Event(type, { bubbles: true }));
  field.remove();
  expect(result.current.timer.getRemaining()).toBe(counts ? 10_000 : 9000);
});
