import { presentDayClock } from '#test/index.js';
import { expect, it, onTestFinished } from 'vitest';
import { createCountdown, createStopwatch, persisted } from '../../core.js';

const KINDS = [(options) => createCountdown({ duration: 60_000, ...options }), createStopwatch];

/** A timer whose record is at a high revision, and is paused. */
function openUsed(create, storage) {
  const options = {
    autoStart: true,
    clock: presentDayClock(),
    persist: persisted('k', { storage }),
  };
  const timer = create(options);
  onTestFinished(timer.dispose);
  for (const control of ['pause', 'resume', 'pause']) timer[control]();
  return { timer, options };
}

/** What a timer that starts on empty storage writes. */
function freshRecord(create) {
  const entries = {};
  const storage = { getItem: (key) => entries[key], setItem: (key, text) => (entries[key] = text) };
  create({
    autoStart: true,
    clock: presentDayClock(),
    persist: persisted('new', { storage }),
  }).dispose();
  return entries.new;
}

it.each(KINDS)('follows a tab that clears all storage and starts afresh, kind %#', (create) => {
  const { timer } = openUsed(create);
  const text = freshRecord(create);
  localStorage.setItem('k', text);
  dispatchEvent(new StorageEvent('storage', { key: null, storageArea: localStorage }));
  dispatchEvent(
    new StorageEvent('storage', { key: 'k', newValue: text, storageArea: localStorage }),
  );
  expect([timer.getSnapshot().status, localStorage.getItem('k')]).toEqual(['running', text]);
});

it.each(KINDS)(
  'follows a timer that starts afresh after this page has cleared it, kind %#',
  (create) => {
    const { timer, options } = openUsed(create);
    localStorage.clear();
    onTestFinished(create(options).dispose);
    expect(timer.getSnapshot().status).toBe('running');
  },
);

it('does not take the clearing of the other storage for its own', () => {
  const [create] = KINDS;
  const { timer } = openUsed(create);
  dispatchEvent(new StorageEvent('storage', { key: null, storageArea: sessionStorage }));
  // A tab that is behind writes.
  localStorage.setItem('k', freshRecord(create));
  dispatchEvent(new StorageEvent('storage', { key: 'k', storageArea: localStorage }));
  expect(timer.getSnapshot().status).toBe('paused');
});
