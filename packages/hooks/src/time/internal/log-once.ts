export interface ErrorLog {
  /** The message of the error that is standing. */
  loggedError?: string;
}

/** Logs bad input, unless that was the last logged. It often comes from an API, so must not throw. */
export function logOnce(log: ErrorLog, error: Error | undefined): void {
  if (error && error.message !== log.loggedError) console.error(error);
  log.loggedError = error?.message;
}
