import { useDeferred } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';
import { saveNote } from '../mocks/notes.js';

export const TIMING = { min: 1000, max: 4000 };

export default function Autosave(): ReactElement {
  const [outcome, setOutcome] = useState('Nothing to save yet');
  // What is waiting is also saved when the tab is hidden or closed.
  const { defer, isPending } = useDeferred({
    ...TIMING,
    onError: () => setOutcome('Not saved. The next edit tries again.'),
  });

  function edit(text: string): void {
    defer('note', async () => {
      await saveNote(text);
      setOutcome(`Saved ${text.length} characters`);
    });
  }

  return (
    <div className="panel">
      <label className="field">
        Note
        <textarea
          rows={3}
          placeholder="Start typing"
          onChange={(event) => edit(event.target.value)}
        />
      </label>
      <p role="status" className="muted">
        {isPending ? 'Unsaved changes' : outcome}
      </p>
    </div>
  );
}
