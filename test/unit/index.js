import { createFakeClock } from '@tminus/hooks/testing';

export const NOW = Date.parse('2030-01-01T12:00:00Z');

export const presentDayClock = () => createFakeClock({ now: NOW });

/** Takes the messages logged so far at a level. */
export function logged(level) {
  const messages = console[level].mock.calls.map((call) => call.map(String).join(' '));
  console[level].mockClear();
  return messages;
}

/** A promise with its `resolve` and `reject` on it. */
export function deferred() {
  let handles;
  const promise = new Promise((resolve, reject) => (handles = { resolve, reject }));
  return Object.assign(promise, handles);
}

export function memoryStorage(entries = {}) {
  return {
    entries,
    writes: 0,
    getItem: (key) => entries[key] ?? null,
    setItem(key, text) {
      this.writes++;
      entries[key] = text;
    },
  };
}

/** Consumes an async iterable in the background, noting each value's time and how it ended. */
export function collect(source, clock) {
  const result = { values: [], times: [], ending: undefined };
  (async () => {
    for await (const value of source) {
      result.values.push(value);
      result.times.push(clock.elapsed);
    }
  })().then(
    () => (result.ending = 'done'),
    (error) => (result.ending = error),
  );
  return result;
}
