import { Stopwatch } from '@tminus/components';
import { useClock } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

export default function WaitingOrder(): ReactElement {
  const clock = useClock();
  // In an app this is the order's timestamp, as the API sent it.
  const [placedAt, setPlacedAt] = useState(() => clock.now() - 272_000);

  return (
    <div className="panel">
      <div className="spread">
        <strong>Table 12</strong>
        <span className="muted">2 ramen, 1 gyoza</span>
      </div>
      <Stopwatch since={placedAt} className="big" />
      <p className="muted">
        Ordered <Stopwatch since={placedAt} format="relative" />
      </p>
      <button className="primary" onClick={() => setPlacedAt(clock.now())}>
        Next order
      </button>
    </div>
  );
}
