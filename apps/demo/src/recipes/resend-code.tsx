import { useCountdown } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

export default function ResendCode(): ReactElement {
  const [sent, setSent] = useState(0);
  const { status, seconds, restart } = useCountdown({
    duration: '30s',
    autoStart: false,
  });
  const isWaiting = status === 'running';

  function send(): void {
    if (isWaiting) return;
    setSent(sent + 1);
    restart();
  }

  // aria-disabled, unlike disabled, keeps the keyboard's focus.
  return (
    <div className="panel">
      <strong>Check your phone</strong>
      <p role="status" className="muted">
        {sent ? `Code ${sent} is on its way.` : 'We will text you a code.'}
      </p>
      <button className="primary" aria-disabled={isWaiting} onClick={send}>
        {isWaiting
          ? `Resend in ${seconds} s`
          : sent
            ? 'Resend code'
            : 'Send code'}
      </button>
    </div>
  );
}
