export interface ErrorLog {
  /** Identifies the error that is standing. */
  loggedError?: string;
}

/** Logs bad input, unless that was the last logged. It often comes from an API, so must not throw. */
export function logOnce(log: ErrorLog, error: Error | undefined): void {
  // A length that is worked out from the clock is another negative number in each render.
  const fault = error?.message.replace(/be -[\d.]+/, 'be');
  if (error && fault !== log.loggedError) console.error(error);
  log.loggedError = fault;
}
