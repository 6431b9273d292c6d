'use client';

import { useEffect, useRef } from 'react';

export type Validated<Value> =
  { value: Value; error?: undefined } | { value?: undefined; error: Error };

export function validate<Value>(read: () => Value): Validated<Value> {
  try {
    return { value: read() };
  } catch (error) {
    return { error: error as Error };
  }
}

/** Logs bad input once. Input often comes from an API, so it must not crash the page. */
export function useLoggedError(error: Error | undefined): void {
  const logged = useRef<string>(undefined);
  useEffect(() => {
    if (error && error.message !== logged.current) console.error(error);
    logged.current = error?.message;
  }, [error]);
}
