import { useSequence } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

const READINGS = [
  12, 18, 15, 27, 34, 29, 44, 52, 47, 41, 58, 66, 61, 74, 69, 83, 78, 92,
];

export default function SlowChart(): ReactElement {
  const [speed, setSpeed] = useState(4);
  const { count, status, start, pause, reset } = useSequence({
    data: READINGS,
    interval: 1000 / speed,
  });
  // At the end the button stays Pause, so a late click restarts nothing.
  const canStart = status === 'idle' || status === 'paused';

  return (
    <div className="panel">
      <div
        className="chart"
        role="img"
        aria-label={`${count} of ${READINGS.length} readings drawn`}
      >
        {READINGS.map((reading, index) => (
          <i
            key={index}
            data-drawn={index < count}
            style={{ height: `${reading}%` }}
          />
        ))}
      </div>
      <label className="field">
        Readings a second: {speed}
        <input
          type="range"
          min={1}
          max={20}
          value={speed}
          onChange={(event) => setSpeed(event.target.valueAsNumber)}
        />
      </label>
      <div className="row start">
        <button
          className="primary"
          aria-disabled={status === 'finished'}
          onClick={canStart ? start : pause}
        >
          {canStart ? 'Draw' : 'Pause'}
        </button>
        <button onClick={reset}>Clear</button>
      </div>
    </div>
  );
}
