import { NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { createFakeClock } from '@tminus/hooks/testing';
import { expect, it } from 'vitest';
import { CountdownSegments } from '../index.js';

const tiles = (root = document) =>
  [...root.querySelectorAll('[data-part=tile]')].map((tile) => tile.textContent).join(' ');

it('shows a tile for each unit, with plural labels, and one sentence for screen readers', () => {
  const { elapse, getByRole } = mount(
    <CountdownSegments duration={{ days: 2, hours: 1, seconds: 2 }} />,
  );
  elapse(1000);
  expect(tiles()).toBe('02days 01hour 00minutes 01second');
  expect(getByRole('timer').firstChild.textContent).toBe('2 days 1 hour 0 minutes 1 second');
});

it('localises digits and labels, and takes labels of its own', () => {
  mount(
    <>
      <CountdownSegments
        duration={{ minutes: 5, seconds: 21 }}
        units={['seconds', 'minutes']}
        locale="ru"
      />
      <CountdownSegments
        duration={7000}
        units={['seconds']}
        locale="ar-EG"
        labels={{ seconds: (count) => `s${count}` }}
      />
    </>,
  );
  expect(tiles()).toBe('05минут 21секунда ٠٧s7');
});

it('gives the overflow to the largest unit, and keeps its width', () => {
  mount(<CountdownSegments duration={100_000} units={['seconds']} />).elapse(1000);
  expect(tiles()).toBe('099seconds');
});

it('counts February as one month', () => {
  const clock = createFakeClock({ now: '2027-02-01' });
  const { elapse } = mount(<CountdownSegments to="2027-03-01" units={['months', 'days']} />, clock);
  expect(tiles()).toBe('01month 00days');
  elapse({ days: 1 });
  expect(tiles()).toBe('00months 27days');
});

it.each([
  ['2027-01-15', '2029-03-25', ['years', 'months', 'weeks', 'days'], [2, 2, 1, 3]],
  ['2027-01-15', '2029-03-15', ['months'], [26]],
  ['2027-01-15', '2029-03-15', ['years'], [3]],
  ['2028-02-01', '2029-02-01', ['years', 'days'], [1, 0]],
  ['2027-01-02', '2027-02-01', ['months', 'weeks'], [1, 0]],
  ['2027-01-04', '2027-02-01', ['months', 'weeks'], [0, 4]],
  ['2027-01-02', '2028-01-01', ['years', 'weeks'], [0, 52]],
  ['2027-02-02', '2027-03-01', ['months', 'weeks'], [1, 0]],
  ['2027-02-28', '2027-03-31', ['months', 'days'], [1, 0]],
])('splits %s to %s into %j', (start, end, units, counts) => {
  mount(<CountdownSegments to={end} units={units} />, createFakeClock({ now: start }));
  expect(tiles().match(/\d+/g).map(Number)).toEqual(counts);
});

it("leaves calendar units blank on the server, whose time zone is not the visitor's", () => {
  const { container, hydrate } = serve(
    <CountdownSegments to={NOW + 86_400_000} serverNow={NOW} units={['months', 'days']} />,
  );
  expect(tiles(container)).toBe('––months ––days');
  hydrate();
  expect(tiles(container)).toBe('00months 01day');
});

it("is in one script after hydration, though the server's locale data differs", () => {
  const { container, hydrate } = serve(
    <CountdownSegments duration={65_000} units={['minutes', 'seconds']} locale="ar-EG" />,
  );
  hydrate(<CountdownSegments duration={65_000} units={['minutes', 'seconds']} locale="xx" />);
  expect(tiles(container)).toBe('01minute 05seconds');
});

it('drops leading tiles at zero but never the last, with a separator between the others', () => {
  const { elapse, getByRole } = mount(
    <CountdownSegments duration="1h" hideLeadingZeros separator=":" />,
  );
  const seen = [0, 1000, 3_599_000].map((ms) => {
    elapse(ms);
    return [...getByRole('timer').children]
      .map((child) =>
        child.matches('[aria-hidden]') ? child.textContent : `(${child.textContent})`,
      )
      .join('');
  });
  expect(seen).toEqual([
    '(1 hour 0 minutes 0 seconds)01hour:00minutes:00seconds',
    '(59 minutes 59 seconds)59minutes:59seconds',
    '(0 seconds)00seconds',
  ]);
});

it('refuses an unknown unit', () => {
  expect(() => serve(<CountdownSegments duration={1} units={['fortnights']} />)).toThrow(
    /units cannot be \["fortnights"\]/,
  );
});

it.each([
  ['short', 'en', '01min 05sec', '1 minute 5 seconds'],
  ['narrow', 'en', '01m 05s', '1 minute 5 seconds'],
  ['short', 'de', '01Min. 05Sek.', '1 Minute 5 Sekunden'],
])('has %s labels in %s, and is still spoken in full', (labelFormat, locale, shown, spoken) => {
  const { getByRole } = mount(
    <CountdownSegments
      duration="65s"
      units={['minutes', 'seconds']}
      {...{ labelFormat, locale }}
    />,
  );
  expect([tiles(), getByRole('timer').firstChild.textContent]).toEqual([shown, spoken]);
});

it.each([
  [undefined, '2 Minuten 5 Sek.'],
  ['xx', '2 Minuten 5 Sek.'],
  ['de', '2 Minuten 5 Sekunden'],
  ['en', '2 minutes 5 seconds'],
])('with labels of its own and the locale %j, says "%s"', (locale, sentence) => {
  const labels = { minutes: (count) => (count === 1 ? 'Minute' : 'Minuten'), seconds: 'Sek.' };
  const { getByRole } = mount(
    <CountdownSegments duration="125s" units={['minutes', 'seconds']} {...{ labels, locale }} />,
  );
  expect(getByRole('timer').firstChild.textContent).toBe(sentence);
});

it('speaks overtime from its first unit that is not zero', () => {
  const { getByRole } = mount(<CountdownSegments duration="-61s" overtime />);
  expect(getByRole('timer').firstChild.textContent).toBe('-1 minute 1 second');
});

it.each([
  ['he', 'days', 'ימים'],
  ['he', 'minutes', 'דקות'],
  ['ar', 'days', 'أيام'],
])('in %s, labels 2 %s with a word that does not say two', (locale, unit, label) => {
  mount(<CountdownSegments duration={{ [unit]: 2 }} units={[unit]} locale={locale} />);
  expect(document.querySelector('[data-part=label]').textContent).toBe(label);
});
