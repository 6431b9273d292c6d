'use client';

import { useMemo, useSyncExternalStore } from 'react';
import type { Rate } from '../../timers/internal/rate.js';
import { bind, type ServerLive } from './binding.js';

/** Renders whenever a live value changes at a rate. */
export function useLive<Snapshot extends object>(live: ServerLive<Snapshot>, rate: Rate): Snapshot {
  return useSyncExternalStore(...useMemo(() => bind(live, rate), [live, rate]));
}
