import { useClock, useCountdown } from '@tminus/hooks';
import { useState } from 'react';

const LENGTH = 45_000;
const GRACE = 20_000;

export interface Lot {
  id: number;
  price: number;
  endsAt: number;
  isSold: boolean;
}

export interface AuctionServer {
  /** The lot as a socket would last have told of it. */
  lot: Lot;
  /** A bid near the end puts the end off. One after it is refused. */
  bid(price: number): void;
  /** It is refused until the lot is sold. */
  relist(): void;
}

export function useAuctionServer(): AuctionServer {
  const clock = useClock();
  const list = (id: number): Omit<Lot, 'isSold'> => ({
    id,
    price: 120,
    endsAt: clock.now() + LENGTH,
  });
  const [lot, setLot] = useState(() => list(1));
  const isSold = useCountdown({ to: lot.endsAt, interval: null }).status === 'completed';

  return {
    lot: { ...lot, isSold },
    bid(price) {
      const now = clock.now();
      if (now < lot.endsAt) setLot({ ...lot, price, endsAt: Math.max(lot.endsAt, now + GRACE) });
    },
    relist() {
      if (isSold) setLot(list(lot.id + 1));
    },
  };
}
