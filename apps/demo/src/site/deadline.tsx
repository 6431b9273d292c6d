import { CountdownSegments, ProgressRing } from '@tminus/components';
import {
  createCountdown,
  systemClock,
  useClock,
  useCountdown,
  useDebouncedValue,
} from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

/** Local time, written as `2030-01-02 03:04:05`. */
const write = (time: number): string => new Date(time).toLocaleString('sv');

const PRESETS: Record<string, (now: number) => string> = {
  'In 15 seconds': (now) => write(now + 15_000),
  'In an hour': (now) => write(now + 3_600_000),
  'New Year': (now) => `January 1, ${new Date(now).getFullYear() + 1}`,
};

/** Half-typed text is no fault of the app's, so it is checked here and never reaches the console. */
function readDeadline(text: string): { to?: string; problem?: string } {
  if (!text.trim()) return {};
  try {
    createCountdown({ to: text, autoStart: false });
    return { to: text };
  } catch (error) {
    return { problem: (error as Error).message.replace('tminus: to', 'The deadline') };
  }
}

/** The first screen's countdown, to a deadline that the visitor types. */
export function Deadline(): ReactElement {
  const clock = useClock();
  const [text, setText] = useState(() => PRESETS['New Year']!(clock.now()));
  const settled = useDebouncedValue(text, { min: 250, clock: systemClock });
  const { to, problem } = readDeadline(settled);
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
          autoComplete="off"
          spellCheck={false}
        />
      </div>
      <p id="deadline-note" role="status" className={problem ? 'problem' : 'muted'}>
        {problem ??
          (status === 'completed' ? 'Time is up.' : 'Type any deadline, or try one of these.')}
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
