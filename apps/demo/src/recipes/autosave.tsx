import { useDeferred } from '@tminus/hooks';
import { useRef, useState, type ReactElement } from 'react';
import { loadNote, saveNote } from '../mocks/notes.js';

export const TIMING = { min: 1000, max: 4000 };

export default function Autosave(): ReactElement {
  const latest = useRef('');
  const [outcome, setOutcome] = useState('Nothing to save yet');
  const [hasFailed, setFailed] = useState(false);
  // What is waiting is also saved when the tab is hidden or closed.
  const { defer, isPending } = useDeferred(TIMING);

  // A retry sends the latest text, so it cannot undo a later edit.
  async function save(): Promise<void> {
    const text = latest.current;
    try {
      await saveNote(text);
      setOutcome(`Saved ${text.length} characters`);
      setFailed(false);
    } catch {
      setFailed(true);
      defer('note', save);
    }
  }

  function edit(text: string): void {
    latest.current = text;
    defer('note', save);
  }

  return (
    <div className="panel">
      <label className="field">
        Note
        <textarea
          rows={3}
          placeholder="Start typing"
          defaultValue={loadNote()}
          onChange={(event) => edit(event.target.value)}
        />
      </label>
      <p role="status" className="muted">
        {hasFailed
          ? 'Not saved. Trying again…'
          : isPending
            ? 'Unsaved changes'
            : outcome}
      </p>
    </div>
  );
}
