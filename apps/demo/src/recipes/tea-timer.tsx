import { CountdownRing } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import type { ReactElement } from 'react';

export default function TeaTimer(): ReactElement {
  const { timer, status, start, pause, restart } = useCountdown({
    duration: '30s',
    autoStart: false,
    interval: null,
  });
  const isRunning = status === 'running';

  return (
    <>
      <CountdownRing timer={timer} size={168} completed="Ready" />
      <div className="row">
        <button
          className="primary"
          aria-disabled={status === 'completed'}
          onClick={isRunning ? pause : start}
        >
          {isRunning ? 'Pause' : 'Start'}
        </button>
        <button onClick={restart}>Restart</button>
      </div>
    </>
  );
}
