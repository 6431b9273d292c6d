// What each test runner is asked to do, given the modules as it loads them.
module.exports = async function runWidgets({ React, library, hooks, testing, components }) {
  const h = React.createElement;
  const clock = testing.createFakeClock();
  const props = { duration: 60_000 };
  const { container, unmount } = library.render(
    h(
      hooks.ClockProvider,
      { clock },
      h(components.Countdown, { ...props, persist: hooks.persisted('k') }),
      h(components.CountdownRing, props),
      h(components.CountdownSegments, { ...props, units: ['seconds'], variant: 'flip' }),
    ),
  );
  for (let count = 0; count < 3; count++) await library.act(() => clock.elapseAsync(6000));
  const texts = [...container.querySelectorAll('[role=timer]')].map(
    ({ firstChild }) => firstChild.textContent,
  );
  unmount();
  return [...texts, JSON.parse(window.localStorage.getItem('k')).status].join();
};
