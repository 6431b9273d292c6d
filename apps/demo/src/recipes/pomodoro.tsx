import { CountdownRing } from '@tminus/components';
import { persisted, useSequence } from '@tminus/hooks';
import type { ReactElement } from 'react';

export default function Pomodoro(): ReactElement {
  const { step, timer, status, start, pause, next, reset } = useSequence({
    pattern: [
      { value: 'Focus', duration: '25m', wait: true },
      { value: 'Break', duration: '5m' },
    ],
    continuous: true,
    persist: persisted('tminus-demo-pomodoro'),
  });
  const isRunning = status === 'running';

  // With one button for both, a late Pause would start the next round.
  return (
    <>
      <CountdownRing
        timer={timer}
        size={168}
        gradient={['#fb923c', '#e11d48']}
        announce
      />
      <p role="status">
        <strong>{step?.value}</strong>, round {(step?.pass ?? 0) + 1}
      </p>
      <div className="row">
        <button
          className="primary"
          aria-disabled={isRunning}
          onClick={start}
        >
          Start
        </button>
        <button
          className="primary"
          aria-disabled={!isRunning}
          onClick={pause}
        >
          Pause
        </button>
      </div>
      <div className="row">
        <button onClick={() => timer.extend('5m')}>Add 5 min</button>
        <button onClick={next}>Skip</button>
        <button onClick={reset}>Reset</button>
      </div>
    </>
  );
}
