import { Countdown } from '@tminus/components';
import {
  cron,
  krontab,
  useNextOccurrence,
  type Schedule,
} from '@tminus/hooks/schedule';
import { useMemo, useState, type ReactElement } from 'react';

const EXAMPLES = { cron: '*/5 * * * *', krontab: '0 */5 * * *' };
type Syntax = keyof typeof EXAMPLES;

function read(
  syntax: Syntax,
  text: string,
): { schedule?: Schedule; problem?: string } {
  try {
    return {
      schedule:
        syntax === 'cron' ? cron(text) : krontab(text, { offset: 'local' }),
    };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

export default function NextEvent(): ReactElement {
  const [syntax, setSyntax] = useState<Syntax>('cron');
  const [text, setText] = useState(EXAMPLES.cron);
  const { schedule, problem } = useMemo(
    () => read(syntax, text),
    [syntax, text],
  );
  const next = useNextOccurrence(schedule);

  const times: Date[] = [];
  for (
    let time = next;
    schedule && time && times.length < 5;
    time = schedule.next(+time + 1)
  ) {
    times.push(time);
  }

  function switchTo(next: Syntax): void {
    setSyntax(next);
    setText(EXAMPLES[next]);
  }

  return (
    <div className="panel">
      <div className="fields">
        <label className="field">
          Syntax
          <select
            value={syntax}
            onChange={(event) => switchTo(event.target.value as Syntax)}
          >
            <option>cron</option>
            <option>krontab</option>
          </select>
        </label>
        <label className="field">
          Schedule
          <input
            value={text}
            aria-invalid={!schedule}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
      </div>
      <Countdown to={next} className="big" />
      <p role="status" className="problem">
        {problem ?? (!next && 'It never occurs again.')}
      </p>
      <ol className="list">
        {times.map((time) => (
          <li key={+time} className="spread">
            <span>{time.toDateString()}</span> {time.toLocaleTimeString()}
          </li>
        ))}
      </ol>
    </div>
  );
}
