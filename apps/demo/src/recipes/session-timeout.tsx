import { Countdown } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { useEffect, useRef, type ReactElement } from 'react';

const SESSION = 60_000;
// WCAG 2.2.1: warn at least 20 seconds ahead, and let one simple
// action extend the session, at least ten times.
const WARNING = 30_000;

export default function SessionTimeout(): ReactElement {
  const { timer, status, remaining, restart } = useCountdown({
    duration: SESSION,
    autoStart: false,
  });
  const isSignedIn = status === 'running';
  const isWarning = isSignedIn && remaining <= WARNING;

  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // An app would open a modal dialog here.
    if (isWarning) button.current?.focus({ preventScroll: true });
  }, [isWarning]);

  return (
    <div className="panel" data-warning={isWarning}>
      <strong role="alert">
        {isWarning
          ? 'Your session is about to end.'
          : isSignedIn
            ? 'You are signed in.'
            : 'You are signed out.'}
      </strong>
      <p className="muted">
        Time left <Countdown timer={timer} urgentAt={WARNING} announce />
      </p>
      <button ref={button} className="primary" onClick={() => restart()}>
        {isSignedIn ? 'Stay signed in' : 'Sign in'}
      </button>
    </div>
  );
}
