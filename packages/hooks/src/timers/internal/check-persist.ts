import { badValue } from '../../time/internal/bad-value.js';
import type { Persistence } from './link.js';

/** `false` is none, as `isOn && persisted(key)` gives. */
export function checkPersist(persist: Persistence | undefined): Persistence | undefined {
  if (!persist || typeof persist.linkCountdown === 'function') return persist || undefined;
  throw badValue('persist', persist, 'use persisted(key)');
}
