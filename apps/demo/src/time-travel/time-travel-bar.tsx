import { useNow } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';
import type { Travel } from './travel.js';

const SPEEDS = [1, 10, 60];
const SKIPS = { '+10s': 10_000, '+1m': 60_000, '+1h': 3_600_000 };
const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

function Now(): ReactElement {
  return <span className="travel-now">{TIME.format(useNow() ?? 0)}</span>;
}

export function TimeTravelBar({ travel }: { travel: Travel }): ReactElement {
  const [speed, setSpeed] = useState(1);

  function choose(next: number): void {
    setSpeed(next);
    travel.setSpeed(next);
  }

  return (
    <aside className="travel" aria-label="Time travel">
      <span className="travel-title">Time travel</span>
      <Now />
      <div role="group" aria-label="Speed">
        <button
          aria-label="Stop time"
          aria-pressed={speed === 0}
          onClick={() => choose(speed ? 0 : 1)}
        >
          <svg viewBox="0 0 12 12" aria-hidden>
            <path d="M2 1h3v10H2zM7 1h3v10H7z" />
          </svg>
        </button>
        {SPEEDS.map((option) => (
          <button key={option} aria-pressed={speed === option} onClick={() => choose(option)}>
            {option}×
          </button>
        ))}
      </div>
      <div role="group" aria-label="Skip ahead">
        {Object.entries(SKIPS).map(([label, ms]) => (
          <button key={label} onClick={() => travel.skip(ms)}>
            {label}
          </button>
        ))}
      </div>
    </aside>
  );
}
