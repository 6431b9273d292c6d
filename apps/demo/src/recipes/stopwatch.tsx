import { formatDuration, useStopwatch } from '@tminus/hooks';
import type { ReactElement } from 'react';

const write = (ms: number): string =>
  formatDuration(ms, { format: 'mm:ss.SS', rounding: 'down' });

export default function Stopwatch(): ReactElement {
  const { elapsed, laps, status, start, pause, lap, reset } = useStopwatch({
    interval: 'frame',
  });
  const isRunning = status === 'running';

  return (
    <>
      <span role="timer" className="big">
        {write(elapsed)}
      </span>
      <div className="row">
        <button className="primary" onClick={isRunning ? pause : start}>
          {isRunning ? 'Pause' : 'Start'}
        </button>
        <button onClick={isRunning ? lap : reset}>
          {isRunning ? 'Lap' : 'Reset'}
        </button>
      </div>
      <ol className="list">
        {laps
          .map(({ duration }, index) => (
            <li key={index} className="spread">
              <span>Lap {index + 1}</span> {write(duration)}
            </li>
          ))
          .slice(-4)}
      </ol>
    </>
  );
}
