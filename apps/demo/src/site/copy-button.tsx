import { systemClock, useTimeout } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

interface CopyButtonProps {
  /** Without it, the button is disabled. */
  text: string | (() => Promise<string | undefined>) | undefined;
  /** What a screen reader says after the label. */
  name: string;
  label?: string;
  className?: string;
}

export function CopyButton({
  text,
  name,
  label = 'Copy',
  className = 'copy',
}: CopyButtonProps): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  // On the system clock, so that it clears while the page's time is stopped.
  useTimeout(() => setOutcome(undefined), outcome ? 1500 : null, { clock: systemClock });

  async function copy(): Promise<void> {
    const copied = typeof text === 'function' ? await text() : text;
    if (copied === undefined) return;
    try {
      await navigator.clipboard.writeText(copied);
      setOutcome('Copied');
    } catch {
      setOutcome('Copy was blocked');
    }
  }

  return (
    <button className={className} aria-disabled={text === undefined} onClick={copy}>
      <span aria-live="polite">{outcome ?? label}</span>
      <span className="visually-hidden"> {name}</span>
    </button>
  );
}
