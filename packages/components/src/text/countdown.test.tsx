import { logged, NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { fireEvent, screen } from '@testing-library/react';
import { useCountdown, useSequence } from '@tminus/hooks';
import { Profiler } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Countdown } from '../index.js';

const text = () => screen.getByRole('timer').textContent;

it('ticks with no React render', () => {
  const onRender = vi.fn();
  const { elapse } = mount(
    <Profiler id="p" onRender={onRender}>
      <Countdown duration={65_000} />
    </Profiler>,
  );
  onRender.mockClear();
  elapse(6000);
  expect([text(), onRender.mock.calls]).toEqual(['00:59', []]);
});

it('writes nothing at mount beyond what React has inserted', () => {
  const observer = new MutationObserver(() => {});
  const everything = { subtree: true, childList: true, characterData: true, attributes: true };
  observer.observe(document.body, everything);
  const { elapse } = mount(<Countdown to={NOW + 65_000} />);
  const writes = () =>
    observer.takeRecords().filter(({ target }) => screen.getByRole('timer').contains(target));
  expect(writes()).toHaveLength(0);
  elapse(1000);
  expect(writes()).toHaveLength(1);
  observer.disconnect();
});

it('never gets old text back from a render', () => {
  const { elapse, rerender } = mount(<Countdown duration={65_000} />);
  elapse(6000);
  const texts = [{ className: 'a' }, { format: 's' }, { locale: 'ar-EG' }, {}].map((props) => {
    rerender(<Countdown duration={65_000} {...props} />);
    return text();
  });
  expect(texts).toEqual(['00:59', '59', '٠٠:٥٩', '00:59']);
});

it.each([
  ['h:mm', 120_000, [60_000, 120_000]],
  ['s.S', 250, [100, 200]],
])('works only as often as the format %s changes', (format, ms, expected) => {
  const times = [];
  const { clock, elapse } = mount(
    <Countdown duration={600_000} format={format} onTick={() => times.push(clock.elapsed)} />,
  );
  elapse(ms);
  expect(times).toEqual(expected);
  expect(clock.pendingTimers).toHaveLength(2);
});

it('shows the placeholder, the time, what is completed, and the time again', () => {
  const element = (to) => <Countdown to={to} placeholder={<i>wait</i>} completed={<b>over</b>} />;
  const { elapse, rerender } = mount(element(null));
  const steps = [
    () => {},
    () => rerender(element(NOW + 2000)),
    () => elapse(2000),
    () => rerender(element(NOW + 9000)),
    () => elapse(1000),
  ];
  expect(steps.map((step) => (step(), text()))).toEqual([
    'wait',
    '00:02',
    'over',
    '00:07',
    '00:06',
  ]);
});

it('serves a placeholder for an end time, and the value once hydrated', () => {
  const { container, clock, hydrate } = serve(<Countdown to={NOW + 10_000} />);
  expect(container.textContent).toBe('--:--');
  clock.elapse(3000);
  hydrate();
  expect(container.textContent).toBe('00:07');
});

it('counts overtime', () => {
  mount(<Countdown duration={1000} overtime />).elapse(84_000);
  expect(text()).toBe('-01:23');
});

it('renders a function child on each tick, with controls that take a click', () => {
  const { elapse } = mount(
    <Countdown duration={5000}>
      {({ seconds, restart }) => <button onClick={restart}>{seconds}</button>}
    </Countdown>,
  );
  elapse(2000);
  expect(text()).toBe('3');
  fireEvent.click(screen.getByRole('button'));
  expect(text()).toBe('5');
});

it('gives a function child a timer that ticks for a hook', () => {
  const Seconds = ({ timer }) => useCountdown({ timer }).seconds;
  const child = <Countdown duration={5000}>{({ timer }) => <Seconds timer={timer} />}</Countdown>;
  mount(child).elapse(2000);
  expect(text()).toBe('3');
});

it.each([
  ['pt_BR', '5 segundos', 0],
  ['', '5 seconds', 0],
  [null, '5 seconds', 0],
  ['not a tag', '5 seconds', 1],
])('takes the locale %j', (locale, words, errors) => {
  const element = () => <Countdown duration={5000} format="long" locale={locale} />;
  mount(element()).rerender(element());
  expect([text(), logged('error').length]).toEqual([words, errors]);
});

it.each([
  ['a string', ({ seconds }) => `${seconds} s`],
  ['a fragment', ({ seconds }) => <>{seconds} s</>],
])('goes on when a translator replaces the text of a child that gives %s', (_, child) => {
  const { container, elapse } = mount(
    <Countdown duration={3000} completed={<b>over</b>}>
      {child}
    </Countdown>,
  );
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  const node = walker.nextNode();
  node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  expect([1000, 2000].map((ms) => (elapse(ms), text()))).toEqual(['2 s', 'over']);
});

it.each([
  [
    { duration: '3d 5h', format: 'relative' },
    ['in 3 days', 'in 2 days', 'in 1 day', 'in 23 hours', 'in 22 hours'],
  ],
  [
    { duration: '1h 1m', format: 'narrow', maxUnits: 2 },
    ['1h 1m', '1h', '59m 59s', '59m 58s', '59m 57s'],
  ],
  [
    { duration: '-58s', format: 'relative', overtime: true },
    ['58 seconds ago', '59 seconds ago', '1 minute ago', '2 minutes ago', '3 minutes ago'],
  ],
])('with %j wakes only when its words change', (props, expected) => {
  const { clock } = mount(<Countdown {...props} />);
  const seen = [text()];
  for (let count = 0; count < 4; count++) seen.push((clock.runNextTimer(), text()));
  // Where a unit is about to give way to a smaller one, there may be one wake to spare.
  expect([...new Set(seen)]).toEqual(expected.slice(0, new Set(seen).size));
  expect(new Set(seen).size).toBeGreaterThanOrEqual(4);
});

it('changes its words on their exact millisecond', () => {
  const { elapse } = mount(<Countdown duration="3d" format="relative" />);
  expect([999, 1].map((ms) => (elapse(ms), text()))).toEqual(['in 3 days', 'in 2 days']);
});

describe('relative words past the end', () => {
  it('say how long ago it was', () => {
    mount(<Countdown to={NOW - 3 * 86_400_000} format="relative" />);
    expect(text()).toBe('3 days ago');
  });

  it('count on, while the callbacks stop as they do in any other format', () => {
    const log = [];
    const { elapse } = mount(
      <Countdown
        duration={2000}
        format="relative"
        onTick={({ remaining }) => log.push(remaining)}
        onComplete={() => log.push('complete')}
      />,
    );
    const texts = [1000, 1000, 5000].map((ms) => (elapse(ms), text()));
    expect(texts).toEqual(['in 1 second', '0 seconds ago', '5 seconds ago']);
    expect(log).toEqual([1000, 0, 'complete']);
  });
});

it('keeps markup in a format as text', () => {
  mount(<Countdown duration={5000} format="[<b>]s" />).elapse(1000);
  expect([text(), screen.getByRole('timer').childElementCount]).toEqual(['<b>4', 0]);
});

describe('announce', () => {
  function spoken(props, seconds) {
    const { elapse } = mount(<Countdown duration={{ seconds }} {...props} />);
    const region = screen.getByRole('status');
    expect(screen.getByRole('timer').contains(region)).toBe(false);
    const messages = new Set([region.textContent]);
    for (let count = 0; count < seconds; count++) {
      elapse(1000);
      messages.add(region.textContent);
    }
    return [...messages];
  }

  it('speaks a few milestones in a separate region', () => {
    expect(spoken({ announce: true }, 300)).toEqual([
      '',
      '1 minute',
      '30 seconds',
      '10 seconds',
      '0 seconds',
    ]);
  });

  it('falls silent for a new end', () => {
    const { elapse, rerender } = mount(<Countdown to={NOW + 1000} announce />);
    elapse(1000);
    expect(screen.getByRole('status').textContent).toBe('0 seconds');
    rerender(<Countdown to={NOW + 9000} announce />);
    expect(screen.getByRole('status').textContent).toBe('');
  });

  it('speaks the end of each step of a sequence', () => {
    const Steps = () => (
      <Countdown
        announce
        timer={useSequence({ data: [1, 2], interval: 2000, autoStart: true }).timer}
      />
    );
    const { elapse } = mount(<Steps />);
    const heard = [1, 2, 3, 4].map(() => (elapse(1000), screen.getByRole('status').textContent));
    expect(heard).toEqual(['', '0 seconds', '', '0 seconds']);
  });

  it('speaks on the exact time left', () => {
    const { elapse } = mount(
      <Countdown duration={9000} announce={{ at: [2500], message: String }} />,
    );
    expect([6499, 1].map((ms) => (elapse(ms), screen.getByRole('status').textContent))).toEqual([
      '',
      '2500',
    ]);
  });

  it('takes its own milestones, locale and message', () => {
    const announce = {
      at: [{ seconds: 2 }],
      message: (ms, words) => (ms ? `Noch ${words}` : 'Ende'),
    };
    expect(spoken({ announce, locale: 'de' }, 12)).toEqual(['', 'Noch 2 Sekunden', 'Ende']);
  });
});

it('does not put an end that it stops at in the past', () => {
  const Followed = () => (
    <Countdown timer={useCountdown({ duration: 2000 }).timer} format="relative" />
  );
  const { container, elapse } = mount(
    <>
      <Countdown duration={2000} format="relative" overtime={false} />, <Followed />
    </>,
  );
  elapse(60_000);
  expect(container.textContent).toBe('in 0 seconds, in 0 seconds');
});
