import { ProgressBar } from '@tminus/components';
import { useCountdown, usePageVisible } from '@tminus/hooks';
import { useRef, useState, type ReactElement } from 'react';

interface ToastProps {
  id: number;
  onDone: () => void;
  onDismiss: () => void;
}

function Toast({ id, onDone, onDismiss }: ToastProps): ReactElement {
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isVisible = usePageVisible();
  const { timer } = useCountdown({
    runId: id,
    duration: 5000,
    interval: null,
    paused: isHovered || isFocused || !isVisible,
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
        Message archived <button onClick={onDismiss}>Dismiss</button>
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
  const opener = useRef<HTMLButtonElement>(null);

  // The button that has the focus is about to go.
  function dismiss(): void {
    opener.current?.focus();
    setId(0);
  }

  return (
    <>
      <button
        ref={opener}
        className="primary"
        onClick={() => setId(id + 1)}
      >
        Archive message
      </button>
      <div role="status" className="toaster">
        {id > 0 && (
          <Toast id={id} onDone={() => setId(0)} onDismiss={dismiss} />
        )}
      </div>
    </>
  );
}
