'use client';

import { useEffect, useRef } from 'react';

/** Logs bad input once. Input often comes from an API, so it must not crash the page. */
export function useLoggedError(error: Error | undefined): void {
  const logged = useRef<string>(undefined);
  useEffect(() => {
    if (error && error.message !== logged.current) console.error(error);
    logged.current = error?.message;
  }, [error]);
}
