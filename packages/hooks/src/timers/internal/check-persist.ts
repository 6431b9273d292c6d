import { badValue } from '../../time/internal/bad-value.js';
import type { Persistence } from './link.js';

/** `false` means no persistence, so that `isOn && persisted(key)` works. */
export function checkPersist(persist: Persistence | undefined): Persistence | undefined {
  if (!persist || typeof persist.linkCountdown === 'function') return persist || undefined;
  throw badValue('persist', persist, 'use persisted(key)');
}
