import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, serve, setPageHidden, trackListeners } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { createServerClock } from '@tminus/hooks';
import { createFakeClock } from '@tminus/hooks/testing';
import { createRef, Profiler } from 'react';
import { expect, it, vi } from 'vitest';
import { RelativeTime } from '../index.js';

const MINUTE = 60_000;
const DAY = 86_400_000;

it('is a <time> with the instant and its full date, and passes on the rest', () => {
  const ref = createRef();
  const { container } = mount(
    <RelativeTime date="2030-01-01T11:00Z" timeZone="Asia/Tokyo" ref={ref} className="a" id="b" />,
  );
  const { tagName, dateTime, title, className, id, textContent } = container.firstChild;
  expect([tagName, dateTime, className, id, textContent, ref.current.tagName]).toEqual([
    'TIME',
    '2030-01-01T11:00:00.000Z',
    'a',
    'b',
    '1 hour ago',
    'TIME',
  ]);
  expect(title).toMatch(/^Tuesday, January 1, 2030 at 8:00\sPM GMT\+9$/);
});

it('wakes once for each change of its words, with no render, and rests past its threshold', () => {
  const onRender = vi.fn();
  const { container, clock } = mount(
    <Profiler id="time" onRender={onRender}>
      <RelativeTime date={NOW + 2 * MINUTE} timeZone="UTC" threshold="15d" />
    </Profiler>,
  );
  onRender.mockClear();
  const texts = [container.textContent];
  while (clock.runNextTimer()) texts.push(container.textContent);
  expect([...texts.slice(0, 4), ...texts.slice(-4)]).toEqual([
    ...['in 2 minutes', 'in 1 minute', 'now', '1 minute ago'],
    ...['6 days ago', '1 week ago', '2 weeks ago', 'Jan 1, 2030'],
  ]);
  expect([new Set(texts).size, onRender.mock.calls]).toEqual([texts.length, []]);
});

it('has a thousand rows wait behind one timer, until the first of them changes', () => {
  const listeners = trackListeners();
  const rows = Array.from({ length: 1000 }, (_, index) => (
    <RelativeTime key={index} date={NOW - 2 * DAY - index * 1000} timeZone="UTC" />
  ));
  const { clock, unmount } = mount(rows);
  expect(clock.pendingTimers.map(({ duration }) => duration)).toEqual([DAY / 2]);
  unmount();
  expect([clock.pendingTimers, listeners()]).toEqual([[], []]);
});

it('is right after a hidden page, a sleep and a clock that is set back', () => {
  const { container, clock } = mount(<RelativeTime date={NOW} />);
  const texts = [
    () => (setPageHidden(true), clock.elapse(5 * MINUTE), setPageHidden(false)),
    () => clock.sleep(175 * MINUTE),
    () => clock.setSystemTime(NOW - 2 * MINUTE),
  ].map((step) => (act(() => void step()), container.textContent));
  expect(texts).toEqual(['5 minutes ago', '3 hours ago', 'in 2 minutes']);
});

it('takes changed props, and a placeholder in between', () => {
  const { container, rerender, elapse } = mount(<RelativeTime date={NOW} />);
  elapse(5 * MINUTE);
  const shown = [
    { date: new Date(NOW), locale: 'fr' },
    { date: null, placeholder: <i>never</i> },
    { date: NOW, format: 'short', title: 'mine' },
    { date: '' },
  ].map((props) => {
    rerender(<RelativeTime {...props} />);
    return [container.textContent, container.firstChild.title.slice(0, 5)];
  });
  expect(shown).toEqual([
    ['il y a 5 minutes', 'mardi'],
    ['never', ''],
    ['5 min. ago', 'mine'],
    ['', ''],
  ]);
});

it.each([
  [{ date: NOW - MINUTE }, 'Jan 1, 2030'],
  [{ date: NOW - MINUTE, serverNow: NOW }, '1 minute ago'],
  [{ date: new Date(NOW - MINUTE).toLocaleString('sv'), placeholder: <i>…</i> }, '…'],
])('is served without the clock, and hydrates later, case %#', async (props, served) => {
  const { container, clock, hydrate } = serve(<RelativeTime {...props} />);
  expect(container.textContent).toBe(served);
  clock.elapse(2 * MINUTE);
  hydrate();
  await act(async () => {});
  expect([container.textContent, container.firstChild.dateTime]).toEqual([
    '3 minutes ago',
    '2030-01-01T11:59:00.000Z',
  ]);
});

it('comes back from a plain date when a server clock has synced', async () => {
  const device = createFakeClock({ now: NOW + 30 * DAY });
  const clock = createServerClock({ fetchTime: async () => NOW + device.elapsed }, device);
  const { container } = mount(<RelativeTime date={NOW} threshold="7d" clock={clock} />);
  await act(() => device.elapseAsync(1000));
  expect(container.textContent).toBe('now');
});

it.each([
  ['date', 'soon', '?'],
  ['date', 1_700_000_000, '?'],
  ['date', {}, '?'],
  ['locale', '!', 'now'],
  ['timeZone', 'Mars/Olympus', 'now'],
  ['format', 'tiny', 'now'],
  ['threshold', -1, 'now'],
  ['serverNow', 'later', 'now'],
])('names a %s of %j once, and shows "%s"', (name, value, expected) => {
  const element = () => <RelativeTime date={NOW} placeholder="?" {...{ [name]: value }} />;
  const { container, rerender } = mount(element(), presentDayClock());
  rerender(element());
  expect([container.textContent, logged('error')]).toEqual([
    expected,
    [expect.stringMatching(`tminus: ${name} cannot be`)],
  ]);
});

it('follows the device to another zone', () => {
  vi.stubEnv('TZ', 'America/New_York');
  const { container, clock } = mount(<RelativeTime date="2029-06-01T20:00Z" threshold={DAY} />);
  const read = () => [container.textContent, container.firstChild.title.replace(/\s/g, ' ')];
  expect(read()).toEqual(['Jun 1, 2029', 'Friday, June 1, 2029 at 4:00 PM']);
  vi.stubEnv('TZ', 'Asia/Tokyo');
  act(() => clock.sleep(0));
  expect(read()).toEqual(['Jun 2, 2029', 'Saturday, June 2, 2029 at 5:00 AM']);
});

it('logs a bad dateOrder, and shows a date that needs none', () => {
  const { container } = mount(<RelativeTime date="2030-01-01T11:00Z" dateOrder="ymd" />);
  expect([container.textContent, logged('error')]).toEqual([
    '1 hour ago',
    [expect.stringContaining('dateOrder cannot be "ymd"')],
  ]);
});

/** Each text that it comes to show, with the time in Paris at which it does. */
function historyOf(props, now) {
  const element = <RelativeTime timeZone="Europe/Paris" {...props} />;
  const { container, clock } = mount(element, createFakeClock({ now }));
  const history = [container.textContent];
  while (clock.runNextTimer()) {
    const time = new Date(clock.now()).toLocaleString('sv', { timeZone: 'Europe/Paris' });
    history.push(`${time.slice(5, 16)} ${container.textContent}`);
  }
  return history;
}

it('by day wakes at each midnight, across a change of the clocks, and then rests on its date', () => {
  const props = {
    date: '2030-03-31T15:00',
    precision: 'day',
    threshold: { calendarDays: 1 },
    dateFormat: { month: 'long', day: 'numeric' },
  };
  expect(historyOf(props, '2030-03-28T12:00Z')).toEqual([
    'March 31',
    '03-30 00:00 tomorrow',
    '03-31 00:00 today',
    '04-01 00:00 yesterday',
    '04-02 00:00 March 31',
  ]);
});

it.each([
  ['past', ['now', '01-01 13:04 1 minute ago', '01-01 13:04 Jan 1, 2030']],
  ['future', ['Jan 1, 2030', '01-01 13:01 in 1 minute', '01-01 13:02 now']],
])('in the %s tense does not wake on the other side', (tense, expected) => {
  expect(historyOf({ date: NOW + 3 * MINUTE, tense, threshold: '90s' }, NOW)).toEqual(expected);
});

it('follows options that change', () => {
  const widget = (calendarDays, month) => (
    <RelativeTime
      date={NOW - DAY}
      timeZone="UTC"
      threshold={{ calendarDays }}
      dateFormat={{ month }}
    />
  );
  const { container, rerender } = mount(widget(1, 'long'));
  const texts = [
    [0, 'long'],
    [0, 'short'],
    [1, 'short'],
  ].map((props) => (rerender(widget(...props)), container.textContent));
  expect(texts).toEqual(['December', 'Dec', 'yesterday']);
});

it('is served in its dateFormat, or by day with serverNow, and hydrates', () => {
  const props = {
    date: NOW + DAY,
    timeZone: 'UTC',
    precision: 'day',
    dateFormat: { weekday: 'long' },
  };
  const { container, hydrate } = serve(
    <>
      <RelativeTime {...props} />, <RelativeTime {...props} serverNow={NOW - DAY} />
    </>,
  );
  expect(container.textContent).toBe('Wednesday, in 2 days');
  hydrate();
  expect(container.textContent).toBe('tomorrow, tomorrow');
});

it.each([
  { precision: 'week' },
  { tense: 'then' },
  { threshold: { calendarDays: 'two' } },
  { dateFormat: 'DD' },
])('logs %j by name, and shows without it', (props) => {
  const { container } = mount(<RelativeTime date={NOW - MINUTE} {...props} />);
  expect([container.textContent, logged('error')]).toEqual([
    '1 minute ago',
    [expect.stringMatching(Object.keys(props)[0])],
  ]);
});

it('names the zone in its tooltip, if it is given one', () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  const { container } = mount(<RelativeTime date={NOW} timeZone="UTC" />);
  expect(container.firstChild.title).toMatch(/^Tuesday, January 1, 2030 at 12:00\sPM UTC$/);
});
