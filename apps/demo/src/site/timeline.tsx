import { useClock, useNow } from '@tminus/hooks';
import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import { notes } from '../mocks/notes.js';
import { TIMING } from '../recipes/autosave.js';

interface Mark {
  kind: 'edit' | 'save';
  at: number;
}

interface TimelineProps {
  marks: readonly Mark[];
  min: number;
  max: number;
}

const WINDOW_MS = 10_000;

function Playhead({ place }: { place: (time: number) => string }): ReactElement {
  return <i className="timeline-now" style={{ left: place(useNow({ interval: 'frame' }) ?? 0) }} />;
}

/** The latest edits and saves, with the two limits that decide when the next save comes. */
function Timeline({ marks, min, max }: TimelineProps): ReactElement {
  const edits = marks.filter(({ kind }) => kind === 'edit');
  const lastEdit = edits.at(-1)?.at ?? 0;
  const saveBefore = marks.findLast(({ kind, at }) => kind === 'save' && at <= lastEdit)?.at ?? 0;
  const firstEdit = edits.find(({ at }) => at >= saveBefore)?.at ?? 0;

  const start = Math.max(marks[0]?.at ?? 0, firstEdit + max - WINDOW_MS);
  const percent = (ms: number): string => `${(100 * ms) / WINDOW_MS}%`;
  const place = (time: number): string => percent(time - start);

  return (
    <figure className="timeline">
      <div aria-hidden>
        {marks.map(({ kind, at }, index) => (
          <i key={index} className={`timeline-${kind}`} style={{ left: place(at) }} />
        ))}
        <span className="timeline-min" style={{ left: place(lastEdit), width: percent(min) }}>
          min
        </span>
        <span className="timeline-max" style={{ left: place(firstEdit), width: percent(max) }}>
          max
        </span>
        {marks.at(-1)?.kind === 'edit' && <Playhead place={place} />}
      </div>
      <figcaption>Lines are edits, and dots are saves. The first bar to end wins.</figcaption>
    </figure>
  );
}

/** Watches the autosave recipe from outside, and draws what it does. */
export function WithTimeline({ children }: { children: ReactNode }): ReactElement {
  const clock = useClock();
  const [marks, setMarks] = useState<Mark[]>([]);

  function mark(kind: Mark['kind']): void {
    const at = clock.now();
    setMarks((marks) => [...marks.slice(-200), { kind, at }]);
  }

  const onSave = useEffectEvent(() => mark('save'));
  useEffect(() => {
    const listener = (): void => onSave();
    notes.addEventListener('save', listener);
    return () => notes.removeEventListener('save', listener);
  }, []);

  return (
    <div className="with-timeline" onInput={() => mark('edit')}>
      {children}
      <Timeline marks={marks} {...TIMING} />
    </div>
  );
}
