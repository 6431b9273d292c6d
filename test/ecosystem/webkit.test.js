/* global lab */
import { expect, inject, it } from 'vitest';
import { expectFit } from '../support/fit.js';
import { eventually } from '../support/pages.js';
import { expectSpellings } from '../support/read-spellings.js';
import { itSlides } from '../support/sliding.js';
import { holdDate, passASecond } from '../support/visitor.js';
import { suiteWebKit } from '../support/webkit.js';

const page = suiteWebKit({ TZ: 'America/New_York' });

it('a countdown runs to a typed deadline, and completes once', async () => {
  await page.goto(inject('demo'));
  await eventually(() => page.text('#deadline-note')).toBeTruthy();
  const end = (await holdDate(page)) + 3000;
  await page.type('#deadline', new Date(end).toISOString());
  await eventually(() => page.text('#top [role=timer]')).toMatch(
    /^0 days 0 hours 0 minutes 3 seconds/,
  );
  await page.evaluate(() => {
    const timer = document.querySelector('#top [role=timer]');
    window.changes = [];
    const note = () => window.changes.push([timer.dataset.status, Date.now()]);
    new MutationObserver(note).observe(timer, { attributeFilter: ['data-status'] });
    window.releaseDate();
  });
  await eventually(() => page.text('#deadline-note')).toMatch(/^Time is up\. That was/);
  await passASecond(page);
  expect(await page.evaluate(() => window.changes)).toEqual([
    ['completed', expect.toSatisfy((time) => time >= end)],
  ]);
});

it('a ring visibly moves, pauses and resumes', async () => {
  await page.goto(inject('lab'));
  async function shotWith(paused) {
    await page.evaluate((paused) => {
      lab.render(lab.h(lab.CountdownRing, { duration: 60_000, paused, format: 'h' }));
      return lab.frames(3);
    }, paused);
    return page.screenshot();
  }
  const expectMove = (before) =>
    eventually(async () => (await page.screenshot()) !== before).toBe(true);

  await expectMove(await shotWith(false));
  const paused = await shotWith(true);
  // This is on the ring's own clock, so any paint that was due has come.
  await page.evaluate(() => lab.delay(1000).then(() => lab.frames(3)));
  expect((await page.screenshot()) === paused).toBe(true);
  await expectMove(await shotWith(false));
});

itSlides(() => page.goto(inject('lab')).then(() => page));

it('every spelling of an end time means what it does in Node', async () => {
  await page.goto(inject('lab'));
  await expectSpellings(page);
});

it('a row is right in the frame that it is scrolled into view', async () => {
  await page.goto(inject('lab'));
  const texts = await page.evaluate(async () => {
    const clock = lab.createFakeClock();
    const row = (_, key) => lab.h('p', { key }, lab.h(lab.Countdown, { duration: 120_000, clock }));
    lab.render(...Array.from({ length: 300 }, row));
    await lab.frames(5);
    clock.elapse(3000);
    const last = document.querySelector('p:last-child');
    const old = last.textContent;
    last.scrollIntoView();
    await lab.frame();
    return [old, last.textContent];
  });
  expect(texts).toEqual(['02:00', '01:57']);
});

it('a persisted countdown goes on after a reload', async () => {
  const endOfRun = () =>
    lab.endOf(lab.createCountdown({ duration: 60_000, persist: lab.persisted('k') }));
  await page.goto(inject('lab'));
  const before = await page.evaluate(endOfRun);
  // A run that began afresh from now on would end plainly later.
  await eventually(() => Date.now() + 60_000).toBeGreaterThan(before + 500);
  await page.reload();
  expect((await page.evaluate(endOfRun)) - before).toBeCloseTo(0, -2);
});

it('every widget fits', async () => {
  await page.goto(inject('lab'));
  await expectFit(page, ['preflight', 'theme'], [200, 700]);
});
