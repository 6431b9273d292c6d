import { Timer } from '@ark-ui/react/timer';
import { useState, type ReactElement } from 'react';
import type { ItemProps } from '../item.js';

export default function Item({ end, onComplete }: ItemProps): ReactElement {
  const [startMs] = useState(() => end - Date.now());
  return (
    <Timer.Root countdown autoStart startMs={startMs} onComplete={onComplete}>
      <Timer.Context>
        {({ formattedTime }) => `${formattedTime.minutes}:${formattedTime.seconds}`}
      </Timer.Context>
    </Timer.Root>
  );
}
