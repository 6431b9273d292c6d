import { expect, inject, it } from 'vitest';
import { describeInBrowsers, eventually, sleep, suiteBrowser } from '../support/pages.js';
import { expectSpellings } from '../support/read-spellings.js';
import { holdDate, passASecond, showOnly, visit } from '../support/visitor.js';

describeInBrowsers('the demo', (name) => {
  const open = suiteBrowser(name, { env: { TZ: 'America/New_York' } });

  it('a countdown and a ring run to a typed deadline, and complete once', async () => {
    const page = await open(inject('demo'), showOnly('#top'));
    const hero = await visit(page, '#top');
    const end = (await holdDate(page)) + 3000;
    await hero.type('input', new Date(end).toISOString());
    await eventually(hero.time).toBe('0 days 0 hours 0 minutes 3 seconds');

    await hero.read('[role=timer]', (timer) => {
      window.changes = [];
      const note = () => window.changes.push([timer.dataset.status, Date.now()]);
      new MutationObserver(note).observe(timer, { attributeFilter: ['data-status'] });
      window.releaseDate();
    });
    await eventually(() => hero.text('#deadline-note')).toMatch(/^Time is up\. That was/);
    await passASecond(page);
    const changes = await page.evaluate(() => window.changes);
    expect(changes.map(([status]) => status)).toEqual(['completed']);
    expect(changes[0][1]).toBeGreaterThanOrEqual(end);
    expect([await hero.time(), await hero.fill()]).toEqual([
      '0 days 0 hours 0 minutes 0 seconds',
      1,
    ]);
  });

  it('a ring visibly moves, pauses, resumes and restarts', async () => {
    const page = await open(inject('demo'), showOnly('#tea-timer'));
    const tea = await visit(page, '#tea-timer');
    const ring = await page.$('#tea-timer svg');
    const isMoving = async () => {
      const before = await ring.screenshot({ encoding: 'base64' });
      await sleep(400);
      return before !== (await ring.screenshot({ encoding: 'base64' }));
    };

    const movement = [];
    for (const label of ['Start', 'Pause', 'Start']) {
      await tea.press(label);
      movement.push(await isMoving());
    }
    expect(movement).toEqual([true, false, true]);
    await tea.travel('Stop time');
    await tea.press('Restart');
    expect([await tea.time(), await tea.fill()]).toEqual(['00:30', 0]);
  });

  it('every spelling of an end time means what it does in Node', async () => {
    const page = await open(inject('lab'));
    await expectSpellings(page);
  });
});
