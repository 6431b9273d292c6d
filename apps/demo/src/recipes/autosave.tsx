import { useClock, useDeferred } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';
import { Timeline, type Mark } from '../site/timeline.js';

const TIMING = { min: 1000, max: 4000 };

export default function Autosave(): ReactElement {
  const clock = useClock();
  const { defer, isPending } = useDeferred(TIMING);
  const [saved, setSaved] = useState('');
  const [marks, setMarks] = useState<Mark[]>([]);

  function mark(kind: Mark['kind']): void {
    const at = clock.now();
    setMarks((marks) => [...marks.slice(-200), { kind, at }]);
  }

  function edit(text: string): void {
    mark('edit');
    defer('note', () => {
      setSaved(text);
      mark('save');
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
        {isPending ? 'Unsaved changes' : `Saved ${saved.length} characters`}
      </p>
      <Timeline marks={marks} {...TIMING} />
    </div>
  );
}
