import { CountdownSegments, ProgressRing } from '@tminus/components';
import { systemClock, useClock, useCountdown, useDebouncedValue } from '@tminus/hooks';
import { useEffect, useState, type ReactElement } from 'react';
import { readDeadline, readInWords, type Understood } from './read-deadline.js';

/** Local time, written as `2030-01-02 03:04:05`. */
const write = (time: number): string => new Date(time).toLocaleString('sv');

const PRESETS: Record<string, (now: number) => string> = {
  'In 15 seconds': (now) => write(now + 15_000),
  'In an hour': (now) => write(now + 3_600_000),
  'Tomorrow 5pm': () => 'tomorrow 5pm',
  'New Year': (now) => `January 1, ${new Date(now).getFullYear() + 1}`,
};

const describe = (time: number): string =>
  new Date(time).toLocaleString('en', { dateStyle: 'full', timeStyle: 'long' });

/** What the text means. Words take a moment, since their reader has to be loaded. */
function useDeadline(text: string): Understood {
  const clock = useClock();
  const [inWords, setInWords] = useState<Understood & { text: string }>();
  const direct = readDeadline(text);
  const { mayBeWords, problem } = direct;

  useEffect(() => {
    if (!mayBeWords) return;
    let isWanted = true;
    void readInWords(text, clock.now()).then((to) => {
      if (isWanted) setInWords(to === undefined ? { text, problem } : { text, to });
    });
    return () => {
      isWanted = false;
      setInWords(undefined);
    };
  }, [text, mayBeWords, problem, clock]);

  if (!mayBeWords) return direct;
  return inWords?.text === text ? inWords : {};
}

/** The first screen's countdown, to a deadline that the visitor types. */
export function Deadline(): ReactElement {
  const clock = useClock();
  const [text, setText] = useState(() => PRESETS['New Year']!(clock.now()));
  const settled = useDebouncedValue(text, { min: 250, clock: systemClock });
  const { to, problem } = useDeadline(settled);
  const { timer, status } = useCountdown({ to, interval: null });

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
          onChange={(event) => setText(event.target.value)}
          aria-invalid={problem !== undefined}
          aria-describedby="deadline-note"
          placeholder="Type any deadline"
          autoComplete="off"
          spellCheck={false}
        />
      </div>
      <p id="deadline-note" role="status" className={problem ? 'problem' : 'muted'}>
        {problem ??
          (status === 'completed'
            ? 'Time is up.'
            : to === undefined
              ? 'Type any deadline, or try one of these.'
              : `That is ${describe(to)}.`)}
      </p>
      <div className="row">
        {Object.entries(PRESETS).map(([label, preset]) => (
          <button key={label} className="chip" onClick={() => setText(preset(clock.now()))}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
