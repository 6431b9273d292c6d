'use client';

import { useEffect, useRef } from 'react';

/** Starts an idle engine when `autoStart` turns true. Its first value is the engine's own affair. */
export function useAutoStart(engine: { autoStart(): void }, autoStart: boolean): void {
  const previous = useRef(autoStart);
  useEffect(() => {
    if (autoStart && !previous.current) engine.autoStart();
    previous.current = autoStart;
  }, [engine, autoStart]);
}
