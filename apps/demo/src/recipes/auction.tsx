import { CountdownRing } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

const GRACE = 20_000;

export default function Auction(): ReactElement {
  const [price, setPrice] = useState(120);
  const { timer, status, extend, restart } = useCountdown({
    duration: '45s',
    interval: null,
  });
  const isSold = status === 'completed';

  function bid(): void {
    setPrice(price + 10);
    extend(Math.max(0, GRACE - timer.getRemaining()));
  }

  return (
    <>
      <CountdownRing
        timer={timer}
        size={168}
        sweep={270}
        urgentAt={GRACE}
        completed="Sold"
      />
      <p role="status">
        {isSold ? 'Sold for' : 'Highest bid'} <strong>€{price}</strong>
      </p>
      <button className="primary" onClick={isSold ? () => restart() : bid}>
        {isSold ? 'Relist' : `Bid €${price + 10}`}
      </button>
    </>
  );
}
