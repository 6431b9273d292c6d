import { ProgressBar } from '@tminus/components';
import { usePageVisible, useSequence } from '@tminus/hooks';
import { useState, type PointerEvent, type ReactElement } from 'react';

const LONGEST_TAP = 300;
const STORIES = [
  { caption: 'Sunrise', background: '#c2410c' },
  { caption: 'The climb', background: '#0f766e' },
  { caption: 'The summit', background: '#4338ca' },
];

export default function Stories(): ReactElement {
  const [pressedAt, setPressedAt] = useState<number>();
  const isVisible = usePageVisible();
  const {
    step,
    count,
    timer,
    status,
    start,
    pause,
    previous,
    next,
    reset,
  } = useSequence({
    data: STORIES,
    interval: '5s',
    paused: pressedAt !== undefined || !isVisible,
  });
  // At the end the button stays Pause, so a late click restarts nothing.
  const canStart = status === 'idle' || status === 'paused';

  function press({ button, timeStamp }: PointerEvent): void {
    if (button === 0) setPressedAt(timeStamp);
  }

  function release({ timeStamp }: PointerEvent): void {
    if (pressedAt && timeStamp - pressedAt < LONGEST_TAP) next();
    setPressedAt(undefined);
  }

  return (
    <>
      <div
        className="story"
        style={{ background: step?.value.background }}
        onPointerDown={press}
        onPointerUp={release}
        onPointerLeave={() => setPressedAt(undefined)}
      >
        <div className="story-bars">
          {STORIES.map(({ caption }, index) => (
            <ProgressBar
              key={caption}
              timer={index === count ? timer : undefined}
              value={index < count ? 1 : 0}
              thickness={3}
              color="white"
              trackColor="#fff5"
              aria-label={caption}
            />
          ))}
        </div>
        <strong role="status">{step?.value.caption ?? 'The end'}</strong>
      </div>
      <div className="row">
        <button onClick={previous}>Back</button>
        <button
          className="primary"
          aria-disabled={status === 'finished'}
          onClick={canStart ? start : pause}
        >
          {canStart ? 'Play' : 'Pause'}
        </button>
        <button onClick={next}>Skip</button>
        <button onClick={reset}>Reset</button>
      </div>
    </>
  );
}
