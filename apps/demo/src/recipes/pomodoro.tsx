import { CountdownRing } from '@tminus/components';
import { persisted, useCountdown } from '@tminus/hooks';
import type { ReactElement } from 'react';

export default function Pomodoro(): ReactElement {
  const focus = useCountdown({
    duration: '25m',
    autoStart: false,
    interval: null,
    persist: persisted('tminus-demo-pomodoro'),
  });
  const isRunning = focus.status === 'running';
  const isOver = focus.status === 'completed';

  return (
    <>
      <CountdownRing
        timer={focus.timer}
        size={168}
        gradient={['#fb923c', '#e11d48']}
        completed="Break"
        announce
      />
      <div className="row">
        <button
          className="primary"
          disabled={isOver}
          onClick={isRunning ? focus.pause : focus.start}
        >
          {isRunning ? 'Pause' : 'Focus'}
        </button>
        <button disabled={isOver} onClick={() => focus.extend('5m')}>
          Add 5 min
        </button>
        <button onClick={focus.reset}>Reset</button>
      </div>
    </>
  );
}
