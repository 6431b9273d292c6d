/** What each library's component is given. Text shows `mm:ss`, and a ring drains over its run. */
export interface ItemProps {
  end: number;
  paused?: boolean;
  onComplete?: () => void;
}

export const RING_SECONDS = 60;

const pad = (count: number): string => String(count).padStart(2, '0');

export const toText = ({ minutes, seconds }: { minutes: number; seconds: number }): string =>
  `${pad(minutes)}:${pad(seconds)}`;
