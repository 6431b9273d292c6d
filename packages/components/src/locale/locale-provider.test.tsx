import { logged, NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { expect, it } from 'vitest';
import {
  Countdown,
  CountdownRing,
  CountdownSegments,
  LocaleProvider,
  ProgressBar,
  ProgressRing,
  RelativeTime,
  Stopwatch,
} from '../index.js';

const GERMAN = { locale: 'de', names: { progress: 'Fortschritt', timeRemaining: 'Restzeit' } };

const WIDGETS = (
  <>
    <Countdown duration="2m" format="long" />
    <Stopwatch offset="2m" format="long" />
    <RelativeTime date={NOW - 120_000} serverNow={NOW} />
    <CountdownSegments duration="2m" units={['minutes']} />
    <CountdownRing duration="2m" format="long" />
    <ProgressBar value={0.5} />
    <ProgressRing value={0.5} />
  </>
);

const wordsIn = (container) => [
  ...[...container.querySelectorAll('[role=timer], time')].map((root) => root.textContent),
  ...[...container.querySelectorAll('[aria-label]')].map((root) => root.getAttribute('aria-label')),
];

const IN_GERMAN = [
  ...['2 Minuten', '2 Minuten', 'vor 2 Minuten', '2 Minuten02Minuten', '2 Minuten'],
  ...['Restzeit', 'Fortschritt', 'Fortschritt'],
];

it('translates every widget below it, on a server and after hydration', () => {
  const { container, hydrate } = serve(<LocaleProvider {...GERMAN}>{WIDGETS}</LocaleProvider>);
  expect(wordsIn(container)).toEqual(IN_GERMAN);
  hydrate();
  expect(wordsIn(container)).toEqual(IN_GERMAN);
});

it('changes the language of widgets that do not render otherwise, and keeps their time', () => {
  const { container, rerender, elapse } = mount(<LocaleProvider>{WIDGETS}</LocaleProvider>);
  expect(wordsIn(container).slice(-3)).toEqual(['Time remaining', 'Progress', 'Progress']);
  elapse('1m');
  rerender(<LocaleProvider {...GERMAN}>{WIDGETS}</LocaleProvider>);
  expect(wordsIn(container).slice(0, 3)).toEqual(['1 Minute', '2 Minuten', 'vor 3 Minuten']);
});

it("gives way to a widget's own props, and to an inner provider, one label or name at a time", () => {
  const { container } = mount(
    <LocaleProvider {...GERMAN} labels={{ hours: 'Std', minutes: 'Min', seconds: 'Sek' }}>
      <LocaleProvider labels={{ minutes: 'M' }} names={{ progress: 'Stand' }}>
        <CountdownSegments
          duration="1s"
          units={['hours', 'minutes', 'seconds']}
          labels={{ hours: undefined, seconds: 'S' }}
        />
        <CountdownRing duration="2m" format="long" locale="es" />
        <ProgressBar />
        <ProgressBar aria-label="Eigener" />
      </LocaleProvider>
    </LocaleProvider>,
  );
  expect(wordsIn(container)).toEqual([
    expect.stringMatching(/Sekunde00Std00M01S$/),
    ...['2 minutos', 'Restzeit', 'Stand', 'Eigener'],
  ]);
});

it('announces in its language', () => {
  const { getByRole, elapse } = mount(
    <LocaleProvider locale="de">
      <Countdown duration="31s" announce />
    </LocaleProvider>,
  );
  elapse('1s');
  expect(getByRole('status').textContent).toBe('30 Sekunden');
});

it.each([
  [{ locale: 'no such' }, 'locale cannot be'],
  [{ labels: 'Tage' }, 'labels cannot be'],
  [{ names: { progress: 5 } }, 'names cannot be'],
  [{ names: { remaining: 'Restzeit' } }, 'names cannot be'],
])('logs %j once, and stays in English', (props, message) => {
  const { container } = mount(<LocaleProvider {...props}>{WIDGETS}</LocaleProvider>);
  expect(wordsIn(container)).toEqual(expect.arrayContaining(['2 minutes', 'Progress']));
  expect(logged('error')).toEqual([expect.stringContaining(message)]);
});
