/** What each library's component is given. Text shows `mm:ss`, and a ring drains over its run. */
export interface ItemProps {
  end: number;
  paused?: boolean;
  onComplete?: () => void;
  ring?: Ring;
  /** How many milliseconds into its run a bar begins. */
  phase?: number;
}

export interface Ring {
  size: number;
  seconds: number;
}

export const SMALL_RING: Ring = { size: 48, seconds: 60 };

/** A bar fills in this long, again and again. */
export const BAR_MS = 5000;

/** Bars begin at different moments, as toasts do, so that no two of them tick together. */
export const phaseOf = (index: number): number => (index * 1050) % BAR_MS;

export const UNITS = ['days', 'hours', 'minutes', 'seconds'] as const;

const pad = (count: number): string => String(count).padStart(2, '0');

export const toText = ({ minutes, seconds }: { minutes: number; seconds: number }): string =>
  `${pad(minutes)}:${pad(seconds)}`;
