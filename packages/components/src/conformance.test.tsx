import { mount, serve, trackListeners } from '#test/react.jsx';
import { act, render } from '@testing-library/react';
import { useCountdown } from '@tminus/hooks';
import { createRef, forwardRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Countdown, CountdownRing, CountdownSegments, ProgressBar, ProgressRing } from './index.js';

const withTimer = (Gauge) =>
  forwardRef(function Timed({ duration, ...props }, ref) {
    return <Gauge timer={useCountdown({ duration, interval: null }).timer} {...props} ref={ref} />;
  });

const WIDGETS = {
  Countdown,
  CountdownRing,
  CountdownSegments,
  ProgressBar: withTimer(ProgressBar),
  ProgressRing: withTimer(ProgressRing),
};

describe.each(Object.entries(WIDGETS))('%s', (_, Widget) => {
  it('passes its ref, class, style and attributes to its root, and no option', () => {
    const ref = createRef();
    const { container, unmount } = mount(
      <Widget
        duration={5000}
        urgentAt={1}
        ref={ref}
        className="a"
        style={{ margin: 3 }}
        title="t"
      />,
    );
    const root = container.firstChild;
    expect(ref.current).toBe(root);
    expect([root.className, root.style.margin, root.title, root.getAttribute('duration')]).toEqual([
      'a',
      '3px',
      't',
      null,
    ]);
    unmount();
    expect(ref.current).toBeNull();
  });

  it('tells its status and its urgency in attributes', () => {
    const { container, elapse } = mount(<Widget duration={12_000} />);
    const states = [0, 3000, 9000].map((ms) => {
      elapse(ms);
      const { status, urgent } = container.firstChild.dataset;
      return [status, urgent];
    });
    expect(states).toEqual([
      ['running', undefined],
      ['running', ''],
      ['completed', undefined],
    ]);
  });

  it('is served without the clock, and hydrates later', () => {
    const { container, clock, hydrate, elapse } = serve(<Widget duration={5000} />);
    clock.elapse(3000);
    hydrate();
    elapse(5000);
    expect(container.firstChild.dataset.status).toBe('completed');
  });

  it('shows no NaN for bad input', () => {
    const { container } = mount(<Widget duration={NaN} />);
    expect(container.firstChild.dataset.status).toBe('invalid');
    expect(container.innerHTML).not.toMatch('NaN');
    expect(console.error).toHaveBeenCalledOnce();
    console.error.mockClear();
  });

  it('shares one host timeout among 100, and leaves no timer or listener', () => {
    vi.useFakeTimers();
    const listeners = trackListeners();
    const { unmount } = render(
      Array.from({ length: 100 }, (_, index) => (
        <Widget key={index} duration={3_600_000 + index} />
      )),
    );
    act(() => void vi.advanceTimersByTime(1500));
    expect(vi.getTimerCount()).toBe(1);
    unmount();
    expect([vi.getTimerCount(), listeners()]).toEqual([0, []]);
  });
});
