import { act, render, renderHook } from '@testing-library/react';
import { ClockProvider } from '@tminus/hooks';
import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, vi } from 'vitest';
import { presentDayClock } from './index.js';

function withClock(clock = presentDayClock()) {
  return {
    clock,
    wrapper: ({ children }) => <ClockProvider clock={clock}>{children}</ClockProvider>,
    elapse: (duration) => act(() => clock.elapse(duration)),
    elapseAsync: (duration) => act(() => clock.elapseAsync(duration)),
  };
}

/** Renders under a fake clock. */
export function mount(element, clock) {
  const { wrapper, ...tools } = withClock(clock);
  return { ...render(element, { wrapper }), ...tools };
}

export function mountHook(hook, initialProps, clock) {
  const { wrapper, ...tools } = withClock(clock);
  return { ...renderHook(hook, { wrapper, initialProps }), ...tools };
}

/**
 * Renders a hook in an `<Activity>`, where React has one. `set`, `hide` and `show` each commit once,
 * with any changes to the props.
 */
export function mountActivity(useHook, props, { clock, isHidden = false } = {}) {
  const renders = [];
  const result = {
    get current() {
      return renders.at(-1);
    },
  };
  const Probe = ({ props }) => void renders.push(useHook(props));
  const page = () =>
    React.Activity ? (
      <React.Activity mode={isHidden ? 'hidden' : 'visible'}>
        <Probe props={props} />
      </React.Activity>
    ) : (
      <Probe props={props} />
    );
  const view = mount(page(), clock);

  function commit(changes, hides = isHidden) {
    props = { ...props, ...changes };
    isHidden = hides;
    view.rerender(page());
  }
  return {
    ...view,
    result,
    renders,
    set: (changes) => commit(changes),
    hide: (changes) => commit(changes, true),
    show: (changes) => commit(changes, false),
  };
}

/** Renders on the "server", where reading the clock fails, and returns the way to hydrate that. */
export function serve(element) {
  const { wrapper: Wrapper, ...tools } = withClock();
  const reads = ['now', 'monotonic', 'steady'].map((name) =>
    vi.spyOn(tools.clock, name).mockImplementation(() => {
      throw new Error('The server render read the clock');
    }),
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Wrapper>{element}</Wrapper>);
  // Code that catches errors would hide such a read.
  for (const read of reads) expect(read).not.toHaveBeenCalled();
  for (const read of reads) read.mockRestore();

  function hydrate(client = element) {
    let root;
    act(() => {
      root = hydrateRoot(container, <Wrapper>{client}</Wrapper>, {
        onRecoverableError: console.error,
      });
    });
    onTestFinished(() => act(() => root.unmount()));
  }
  return { container, hydrate, ...tools };
}

export function setPageHidden(hidden) {
  Object.defineProperties(document, {
    hidden: { value: hidden, configurable: true },
    visibilityState: { value: hidden ? 'hidden' : 'visible', configurable: true },
  });
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
}

export function stubMedia(...matching) {
  vi.stubGlobal('matchMedia', (query) => ({
    matches: matching.some((feature) => query.includes(feature)),
    addEventListener() {},
    removeEventListener() {},
  }));
}

/** Counts the listeners on the window and the document from now on. */
export function trackListeners() {
  const live = [];
  for (const target of [window, document]) {
    const { addEventListener: add, removeEventListener: remove } = target;
    const find = (type, listener) =>
      live.findIndex(
        (entry) => entry.target === target && entry.type === type && entry.listener === listener,
      );
    vi.spyOn(target, 'addEventListener').mockImplementation((type, listener, options) => {
      if (type !== 'selectionchange' && find(type, listener) < 0)
        live.push({ target, type, listener });
      add.call(target, type, listener, options);
    });
    vi.spyOn(target, 'removeEventListener').mockImplementation((type, listener, options) => {
      if (find(type, listener) >= 0) live.splice(find(type, listener), 1);
      remove.call(target, type, listener, options);
    });
  }
  return () => live.map(({ type }) => type);
}
