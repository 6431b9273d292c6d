import { CountdownSegments, ProgressRing } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import type { ReactElement } from 'react';
import { CopyButton } from '../site/copy-button.js';
import { useDeadline } from './use-deadline.js';

const EXAMPLES = ['In 15 seconds', 'In an hour', 'Tomorrow 5pm', 'New Year'];

function describe(to: string | undefined, isOver: boolean): string {
  if (!to) return 'Type any deadline, or try one of these.';
  const time = new Date(to).toLocaleString('en', { dateStyle: 'full', timeStyle: 'long' });
  return isOver ? `Time is up. That was ${time}.` : `That is ${time}.`;
}

/** The first screen's countdown, to a deadline that the visitor types and can share. */
export function Deadline(): ReactElement {
  const { text, to, problem, link, type, readNow } = useDeadline();
  const { timer, status } = useCountdown({ to, interval: null });

  function choose(example: string): void {
    type(example);
    readNow();
  }

  return (
    <div className="deadline">
      <CountdownSegments timer={timer} variant="flip" announce />
      <div className="deadline-field">
        <ProgressRing
          timer={timer}
          shows="remaining"
          size={36}
          thickness={5}
          aria-label="Time until the deadline"
        />
        <label htmlFor="deadline">Until</label>
        <input
          id="deadline"
          value={text}
          onChange={(event) => type(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && readNow()}
          onBlur={readNow}
          aria-invalid={problem !== undefined}
          aria-describedby="deadline-note"
          placeholder="Type any deadline"
          autoComplete="off"
          spellCheck={false}
        />
        <CopyButton className="primary" label="Copy link" name="to this countdown" text={link} />
      </div>
      <p id="deadline-note" role="status" className={problem ? 'problem' : 'muted'}>
        {problem ?? describe(to, status === 'completed')}
      </p>
      <div className="row">
        {EXAMPLES.map((example) => (
          <button key={example} className="chip" onClick={() => choose(example)}>
            {example}
          </button>
        ))}
      </div>
    </div>
  );
}
