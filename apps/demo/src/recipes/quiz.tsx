import { Countdown, ProgressBar } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

const ANSWERS = ['3,600', '43,200', '86,400'];

export default function Quiz(): ReactElement {
  const [answer, setAnswer] = useState<string>();
  const [attempt, setAttempt] = useState(0);
  const { timer, status } = useCountdown({
    runId: attempt,
    duration: '15s',
    autoStart: attempt > 0,
    interval: null,
  });
  const isOpen = status === 'running';
  const verdict = answer === '86,400' ? 'Correct!' : 'It was 86,400.';

  function begin(): void {
    if (isOpen) return;
    setAnswer(undefined);
    setAttempt(attempt + 1);
  }

  // aria-disabled, unlike disabled, keeps the keyboard's focus.
  return (
    <div className="panel">
      <div className="spread">
        <button aria-disabled={isOpen} onClick={begin}>
          Begin
        </button>
        <Countdown timer={timer} format="m:ss" urgentAt={5000} announce />
      </div>
      <ProgressBar
        timer={timer}
        shows="remaining"
        urgentAt={5000}
        aria-label="Time to answer"
      />
      <fieldset>
        <legend>How many seconds are in a day?</legend>
        {ANSWERS.map((option) => (
          <label key={option} className="option">
            <input
              type="radio"
              name="quiz"
              checked={answer === option}
              aria-disabled={!isOpen}
              onChange={() => isOpen && setAnswer(option)}
            />
            {option}
          </label>
        ))}
      </fieldset>
      <p role="status">{status === 'completed' && `Locked. ${verdict}`}</p>
    </div>
  );
}
