import { logged, NOW } from '#test/index.js';
import { mount, serve, setPageHidden, trackListeners } from '#test/react.jsx';
import { act, screen } from '@testing-library/react';
import { useCountdown, useSequence, useStopwatch } from '@tminus/hooks';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { Countdown, LocaleProvider, useTimerTitle } from '../index.js';

const controls = {};
const rendered = vi.fn();

function Focus({ countdown, isOn = true, toTitle = (time) => `${time}  Focus`, ...options }) {
  rendered();
  Object.assign(controls, useCountdown({ duration: '5m', ...countdown, interval: null }));
  useTimerTitle(isOn ? controls.timer : null, toTitle, options);
  return <Countdown timer={controls.timer} {...options} />;
}

beforeEach(() => void (document.title = 'App'));

describe.each([
  ['shown', false],
  ['hidden', true],
])('in a tab that is %s', (_, isHidden) => {
  it('changes at the same moment as a widget would, after a pause too, with no render', () => {
    const { elapse } = mount(<Focus />);
    setPageHidden(isHidden);
    elapse(400);
    act(controls.pause);
    elapse(777);
    act(controls.resume);
    rendered.mockClear();
    const titles = [599, 1, 999, 1].map((ms) => (elapse(ms), document.title));
    expect(titles).toEqual(['05:00 Focus', '04:59 Focus', '04:59 Focus', '04:58 Focus']);
    expect(rendered).not.toHaveBeenCalled();
  });

  it('wakes only when its text changes, and not after the end', () => {
    const { clock, elapse } = mount(
      <Focus format="long" maxUnits={1} units={['minutes']} countdown={{ duration: '3m' }} />,
    );
    setPageHidden(isHidden);
    const timers = vi.spyOn(clock, 'setTimer');
    elapse('1h');
    expect(document.title).toBe('0 minutes Focus');
    expect(timers.mock.calls.length).toBeLessThan(8);
  });

  it('counts on in overtime', () => {
    const { elapse } = mount(<Focus countdown={{ duration: '2s', overtime: true }} />);
    setPageHidden(isHidden);
    elapse('2s');
    elapse('3s');
    expect(document.title).toBe('-00:03 Focus');
  });

  it('follows a stopwatch, and the steps of a sequence', () => {
    function Watch() {
      useTimerTitle(useStopwatch({ autoStart: true, interval: null }).timer, String);
    }
    function Steps() {
      useTimerTitle(useSequence({ value: 1, interval: '5s', autoStart: true }).timer, String);
    }
    const { elapse, rerender } = mount(<Watch />);
    setPageHidden(isHidden);
    elapse(2999);
    expect(document.title).toBe('00:02');
    rerender(<Steps />);
    elapse(7000);
    expect(document.title).toBe('00:03');
  });

  it('gives the title back at unmount, and leaves no timer or listener', () => {
    const listeners = trackListeners();
    const { clock, elapse, unmount } = mount(
      <StrictMode>
        <Focus />
      </StrictMode>,
    );
    setPageHidden(isHidden);
    elapse(1500);
    unmount();
    const timers = vi.spyOn(clock, 'setTimer');
    elapse('10s');
    expect([document.title, timers.mock.calls, listeners()]).toEqual(['App', [], []]);
  });
});

it('takes new options and a new function, and the language of a provider', () => {
  const page = (props) => (
    <LocaleProvider locale="de">
      <Focus {...props} />
    </LocaleProvider>
  );
  mount(page()).rerender(page({ format: 'long', toTitle: (time) => `<b>${time}</b>` }));
  expect([document.title, screen.getByRole('timer').textContent]).toEqual([
    '<b>5 Minuten</b>',
    '5 Minuten',
  ]);
});

it('leaves the title alone while the timer is null or has no value', () => {
  const waiting = { duration: undefined, to: null };
  const { rerender } = mount(<Focus countdown={waiting} />);
  const titles = [
    { countdown: waiting },
    { countdown: { ...waiting, to: NOW + 9000 } },
    { countdown: waiting },
    {},
    { isOn: false },
  ].map((props) => (rerender(<Focus {...props} />), document.title));
  expect(titles).toEqual(['App', '00:09 Focus', 'App', '05:00 Focus', 'App']);
});

it.each([0, 3000])('keeps a title that the app set %d ms before the unmount', (ms) => {
  const { elapse, unmount } = mount(<Focus />);
  document.title = 'Inbox';
  elapse(ms);
  unmount();
  expect(document.title).toBe('Inbox');
});

it("adds the page's own title, and follows that while it is paused", async () => {
  const { elapse, unmount } = mount(<Focus toTitle={(time, page) => `${time} ${page}`} />);
  elapse(2000);
  act(controls.pause);
  expect(document.title).toBe('04:58 App');
  document.title = 'Inbox';
  await expect.poll(() => document.title).toBe('04:58 Inbox');
  unmount();
  expect(document.title).toBe('Inbox');
});

it('shows the later of two timers, and then the other again', () => {
  const page = (...names) =>
    names.map((name) => <Focus key={name} toTitle={(time) => `${time} ${name}`} />);
  const { elapse, rerender } = mount(page('a'));
  const titles = [['a', 'b'], ['a'], ['a', 'b'], ['b'], []].map((names) => {
    elapse(500);
    rerender(page(...names));
    elapse(500);
    return document.title;
  });
  expect(titles).toEqual(['05:00 b', '04:58 a', '05:00 b', '04:59 b', 'App']);
});

it('changes at most ten times a second', () => {
  const toTitle = vi.fn(String);
  const { elapse } = mount(<Focus format="ss.SS" toTitle={toTitle} />);
  toTitle.mockClear();
  elapse(1000);
  expect([document.title, toTitle.mock.calls.length]).toEqual(['299.00', 10]);
});

it('does nothing on a server', () => {
  const { hydrate } = serve(<Focus />);
  expect(document.title).toBe('App');
  hydrate();
  expect(document.title).toBe('05:00 Focus');
});

it('logs a bad option once, and uses the default', () => {
  function Bad() {
    useTimerTitle(useCountdown({ duration: '5m' }).timer, String, { rounding: 'sideways' });
  }
  mount(<Bad />).elapse(3000);
  expect(document.title).toBe('04:57');
  expect(logged('error')).toEqual([expect.stringMatching(/rounding cannot be/)]);
});

it('reports once a function that returns no text', () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  mount(<Focus toTitle={() => {}} />).elapse(3000);
  expect(document.title).toBe('App');
  expect(reportError.mock.calls.join()).toMatch(/^RangeError: tminus: title cannot be [^,]*$/);
});
