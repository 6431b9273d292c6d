import { systemClock, useTimeout } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

export function CopyButton({ text, name }: { text: string; name: string }): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  // On the system clock, so that it clears while the page's time is stopped.
  useTimeout(() => setOutcome(undefined), outcome ? 1500 : null, { clock: systemClock });

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Copy was blocked');
    }
  }

  return (
    <button className="copy" onClick={copy}>
      <span aria-live="polite">{outcome ?? 'Copy'}</span>
      <span className="visually-hidden"> {name}</span>
    </button>
  );
}
