import { ProgressBar } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

function Toast({ onDone }: { onDone: () => void }): ReactElement {
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const { timer } = useCountdown({
    duration: 5000,
    interval: null,
    paused: isHovered || isFocused,
    onComplete: onDone,
  });

  return (
    <div
      className="panel toast"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      <div className="spread">
        Message archived <button onClick={onDone}>Dismiss</button>
      </div>
      <ProgressBar
        timer={timer}
        shows="remaining"
        thickness={4}
        urgentAt={0}
        aria-label="Time until dismissed"
      />
    </div>
  );
}

export default function Toaster(): ReactElement {
  const [id, setId] = useState(0);
  return (
    <>
      <button className="primary" onClick={() => setId(id + 1)}>
        Archive message
      </button>
      <div role="status" className="toaster">
        {id > 0 && <Toast key={id} onDone={() => setId(0)} />}
      </div>
    </>
  );
}
