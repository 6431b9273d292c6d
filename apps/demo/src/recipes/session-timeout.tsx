import { Countdown } from '@tminus/components';
import { persisted, useIdle } from '@tminus/hooks';
import type { ReactElement } from 'react';
import { signIn, signOut, useSignedIn } from '../mocks/account.js';

// WCAG 2.2.1: warn at least 20 seconds ahead, and let one simple
// action extend the session, at least ten times.
const WARNING = '30s';
const activity = persisted('tminus-demo-session');

export default function SessionTimeout(): ReactElement {
  const isSignedIn = useSignedIn();
  const { status, timer, reset } = useIdle({
    timeout: isSignedIn ? '90s' : null,
    warnBefore: WARNING,
    persist: activity,
    onIdle: signOut,
  });

  function begin(): void {
    if (isSignedIn) return;
    // Or the end of the last session would end this one.
    activity.clear();
    signIn();
  }

  // An alert is read out, and leaves the focus where it is.
  // In an app, put it where it is always in view.
  return (
    <div className="panel" data-warning={status === 'warning'}>
      <strong role="alert">
        {status === 'warning'
          ? 'Your session is about to end.'
          : `You are signed ${isSignedIn ? 'in' : 'out'}.`}
      </strong>
      <p className="muted">
        Time left <Countdown timer={timer} urgentAt={WARNING} announce />
      </p>
      <div className="row start">
        <button
          className="primary"
          aria-disabled={isSignedIn}
          onClick={begin}
        >
          Sign in
        </button>
        <button
          className="primary"
          aria-disabled={!isSignedIn}
          onClick={reset}
        >
          Stay signed in
        </button>
      </div>
    </div>
  );
}
