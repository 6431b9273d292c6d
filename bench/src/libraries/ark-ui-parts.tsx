import { Timer } from '@ark-ui/react/timer';
import { useState, type ReactElement } from 'react';
import { UNITS, type ItemProps } from '../item.js';

export default function Item({ end }: ItemProps): ReactElement {
  const [startMs] = useState(() => end - Date.now());
  return (
    <Timer.Root countdown autoStart startMs={startMs}>
      <Timer.Area>
        {UNITS.map((unit) => (
          <div key={unit}>
            <Timer.Item type={unit} className="value" /> <span>{unit}</span>{' '}
          </div>
        ))}
      </Timer.Area>
    </Timer.Root>
  );
}
