export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** A length of time in whole units. Days are 24 hours. */
export interface DurationParts {
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
}

/** Splits milliseconds into units. The sign is dropped, so no part is negative. */
export function splitDuration(ms: number): DurationParts {
  const size = Math.abs(ms);
  return {
    days: Math.floor(size / DAY),
    hours: Math.floor(size / HOUR) % 24,
    minutes: Math.floor(size / MINUTE) % 60,
    seconds: Math.floor(size / SECOND) % 60,
    milliseconds: Math.floor(size) % 1000,
  };
}
