import { createCountdown, toEpochMs } from '@tminus/hooks';

export interface Understood {
  to?: number;
  problem?: string;
}

/** A date that is ambiguous or impossible must not be guessed at. */
const BEYOND_HELP =
  /ambiguous: set|has no day \d|no such time|range of times|time zone [A-Z]{2,4} |looks like/;

/** Half-typed text is no fault of the app's, so it is checked here and never reaches the console. */
export function readDeadline(text: string): Understood & { mayBeWords?: boolean } {
  if (!text.trim()) return {};
  try {
    // The field has no `dateOrder`, and shows what it understood instead of warning of that.
    const to = toEpochMs(text, 'to');
    if (/^\s*\d+\s*$/.test(text)) createCountdown({ to: text, autoStart: false });
    return { to };
  } catch (error) {
    const problem = (error as Error).message.replace('tminus: to', 'The deadline');
    return { problem, mayBeWords: !BEYOND_HELP.test(problem) };
  }
}

/** Reads such words as "tomorrow 5pm", if they are the whole text. */
export async function readInWords(text: string, now: number): Promise<number | undefined> {
  const chrono = await import('chrono-node/en').catch(() => undefined);
  const [found] = chrono?.parse(text, new Date(now), { forwardDate: true }) ?? [];
  const isWhole = found && !found.end && found.text.length === text.trim().length;
  return isWhole ? found.date().getTime() : undefined;
}
