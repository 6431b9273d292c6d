'use client';

import { useEffect, useRef } from 'react';
import { logOnce, type ErrorLog } from '../../time/internal/log-once.js';

/** Logs bad input once, after its commit. */
export function useLoggedError(error: Error | undefined): void {
  const log = useRef<ErrorLog>({});
  useEffect(() => logOnce(log.current, error), [error]);
}
