import { NOW, presentDayClock } from '#test/index.js';
import { mount } from '#test/react.jsx';
import { createCountdown } from '@tminus/hooks';
import { createRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Countdown, RelativeTime, Stopwatch, TimeLeft } from '../index.js';

/** Renders a widget again with new props, and says whether the widget itself rendered. */
function rendersAgain(Widget, before, after = before) {
  const { rerender } = mount(<Widget {...before} />);
  const render = vi.spyOn(Widget.type, 'render');
  rerender(<Widget {...after} />);
  const didRender = render.mock.calls.length > 0;
  render.mockRestore();
  return didRender;
}

describe.each([
  ['Countdown', Countdown, { to: NOW + 60_000 }],
  ['TimeLeft', TimeLeft, { to: NOW + 60_000 }],
  ['Stopwatch', Stopwatch, { since: NOW - 60_000 }],
  ['RelativeTime', RelativeTime, { date: NOW - 60_000 }],
])('<%s>', (name, Widget, props) => {
  it('skips a render with the same props', () => {
    const handles = { ref: createRef(), clock: presentDayClock(), onClick() {}, placeholder: null };
    expect(rendersAgain(Widget, { ...props, ...handles })).toBe(false);
  });

  it.each([
    [{ locale: 'de' }, { locale: 'fr' }],
    [{}, { className: 'a' }],
    [{ className: 'a' }, {}],
    [{ onClick() {} }, { onClick() {} }],
    [{ ref: createRef() }, { ref: createRef() }],
  ])('renders when %j becomes %j', (before, after) => {
    expect(rendersAgain(Widget, { ...props, ...before }, { ...props, ...after })).toBe(true);
  });

  it('shows a style and classes that have been mutated', () => {
    const looks = { style: { color: 'red' }, classNames: { root: 'a' } };
    const { container, rerender } = mount(<Widget {...props} {...looks} />);
    looks.style.color = 'blue';
    looks.classNames.root = 'b';
    rerender(<Widget {...props} {...looks} />);
    expect([container.firstChild.style.color, container.firstChild.className]).toEqual([
      'blue',
      'b',
    ]);
  });

  it('goes on ticking after a render that it has skipped', () => {
    const { container, rerender, elapse } = mount(<Widget {...props} />);
    const before = container.textContent;
    rerender(<Widget {...props} />);
    elapse('1m');
    expect(container.textContent).not.toBe(before);
  });

  it("keeps its name for React's tools", () => {
    expect(Widget.type.render.name).toBe(name);
  });
});

it.each([Countdown, Stopwatch])(
  'calls a function child again, which may read outside state (%#)',
  (Widget) => {
    let label = 'a';
    const child = () => label;
    const { container, rerender } = mount(<Widget>{child}</Widget>);
    label = 'b';
    rerender(<Widget>{child}</Widget>);
    expect(container.textContent).toBe('b');
  },
);

it('skips a countdown for the same Date or timer, which it would not read again', () => {
  const timer = createCountdown({ duration: 1000, clock: presentDayClock() });
  expect(
    [{ to: new Date(NOW + 1000) }, { timer }].map((props) => rendersAgain(Countdown, props)),
  ).toEqual([false, false]);
});

it('shows a mutated Date where that is read in each render', () => {
  const date = new Date(NOW);
  const page = () => (
    <>
      <RelativeTime date={date} /> <Stopwatch since={date} />
    </>
  );
  const { container, rerender } = mount(page());
  date.setTime(NOW - 120_000);
  rerender(page());
  expect(container.textContent).toBe('2 minutes ago 02:00');
});
