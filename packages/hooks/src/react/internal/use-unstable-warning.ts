'use client';

import { startTransition, useEffect, useRef, useState } from 'react';
import { forDevelopment } from './for-development.js';

declare const process: { env: { NODE_ENV?: string } };

/** An app's own effects may change an option once straight after a render, but seldom twice. */
const CHANGES_IN_A_ROW = 2;

function useWarning(name: string, value: unknown): void {
  const [probe, setProbe] = useState(0);
  const seen = useRef({ value: undefined as unknown, probe, changes: 0 });

  useEffect(() => {
    const last = seen.current;
    if (last.changes >= CHANGES_IN_A_ROW) return;
    const hasChanged = value !== undefined && value !== last.value;
    const changes = probe === last.probe ? last.changes : hasChanged ? last.changes + 1 : 0;
    seen.current = { value, probe, changes };
    if (changes >= CHANGES_IN_A_ROW) {
      console.warn(
        `tminus: ${name} differs in every render, as it does when worked out from the present ` +
          'time. Keep it in state, or count to an end time with useCountdown({ to }).',
      );
    } else if (hasChanged) {
      // A dragged slider also changes the value in each render. An extra render tells the two
      // apart.
      startTransition(() => setProbe(probe + 1));
    }
  }, [name, value, probe]);
}

/**
 * Warns once, in development, of an option that is different each time that the component renders.
 * To find out, it renders the component once more after each new value.
 */
export const useUnstableWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useWarning,
);
