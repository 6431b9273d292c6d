import { memoryStorage, presentDayClock } from '#test/index.js';
import { expect, it } from 'vitest';
import { createSequence, persisted } from '../../core.js';

const WORKOUT = [
  { value: 'w', duration: '1.5s', wait: true, label: 'W' },
  { label: 'G', repeat: 2, pattern: [{ value: 1 }, { value: true, duration: 300, repeat: 2 }] },
];

// Released versions have stored these. A record with another hash would not be restored.
it.each([
  [{ data: ['a', 'b', 'c'] }, 1170196352],
  [{ value: 7, maxTicks: 4 }, 1554645818],
  [{ value: 'x' }, 3510453722],
  [{ data: [{ a: 1 }, null, undefined, 2], repeat: 2 }, 862814499],
  [{ pattern: WORKOUT, continuous: true }, 3528806233],
  [{ pattern: WORKOUT, repeat: true }, 3528806233],
  [{ data: [1, 2, 3], maxTicks: 2, repeat: Infinity }, 3441253686],
])('keeps the hash of a source, case %#', (source, hash) => {
  const storage = memoryStorage();
  const persist = persisted('k', { storage });
  const sequence = createSequence({ ...source, clock: presentDayClock(), persist });
  sequence.start();
  sequence.dispose();
  expect(JSON.parse(storage.entries.k).source).toBe(hash);
});
