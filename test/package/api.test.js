import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkedIn, ENTRIES, reportOf } from '../support/api-report.js';

it.each(ENTRIES)('$name/$entry has the public types that are checked in', (entry) => {
  expect(reportOf(entry), 'If the change is meant, run `npm run api`').toBe(
    readFileSync(checkedIn(entry), 'utf8'),
  );
});

it('lets the components reach no class of the hooks', () => {
  const types = reportOf({ name: 'hooks', entry: 'internal' });
  expect(types).toMatch('function useWidgetCountdown');
  expect(types.match(/\bclass \w+/g)).toBeNull();
});
