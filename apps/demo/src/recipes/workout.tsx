import { CountdownRing } from '@tminus/components';
import { useSequence, type Pattern } from '@tminus/hooks';
import type { ReactElement } from 'react';

const WORKOUT: Pattern<string> = [
  { label: 'Warm up', value: '#d97706', duration: 5000 },
  {
    repeat: 3,
    pattern: [
      { label: 'Sprint', value: '#e11d48', duration: 20_000 },
      { label: 'Rest', value: '#0d9488', duration: 10_000 },
    ],
  },
];

export default function Workout(): ReactElement {
  const { step, timer, status, start, pause, previous, next, reset } =
    useSequence({ pattern: WORKOUT });
  const set = step?.levels.at(-2);
  // At the end the button stays Pause, so a late click restarts nothing.
  const canStart = status === 'idle' || status === 'paused';

  return (
    <>
      <CountdownRing
        timer={timer}
        size={168}
        format="s"
        color={step?.value}
        urgentAt={0}
      />
      <p role="status">
        <strong>{step?.label ?? 'Well done'}</strong>
        {set && `, round ${set.round + 1} of ${set.rounds}`}
      </p>
      <div className="row">
        <button
          className="primary"
          aria-disabled={status === 'finished'}
          onClick={canStart ? start : pause}
        >
          {canStart ? 'Go' : 'Pause'}
        </button>
        <button onClick={previous}>Back</button>
        <button onClick={next}>Skip</button>
        <button onClick={reset}>Reset</button>
      </div>
    </>
  );
}
