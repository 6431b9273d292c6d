import { useClock, type Clock } from '@tminus/hooks';
import { useState } from 'react';

export interface MockShop {
  /** The visitor's device, whose clock is five minutes fast. */
  device: Clock;
  fetchTime(): number;
  saleEndsAt: number;
}

/** A shop with no server: the page's clock stands for the server's. */
export function useMockShop(): MockShop {
  const clock = useClock();
  const [shop] = useState(() => ({
    device: { ...clock, now: () => clock.now() + 300_000 },
    fetchTime: clock.now,
    saleEndsAt: clock.now() + 2 * 3_600_000,
  }));
  return shop;
}
