import { CountdownRing } from '@tminus/components';
import { useCountdown, usePolling } from '@tminus/hooks';
import type { ReactElement } from 'react';
import { useExamServer } from '../mocks/exam-server.js';

export default function Exam(): ReactElement {
  const server = useExamServer();
  const { data: attempt, refresh } = usePolling(server.fetchAttempt, 1000, {
    while: (last) => !!last && !(last.isClosed && last.submissions),
  });
  const { timer, milestone } = useCountdown({
    runId: attempt?.id ?? null,
    remaining: attempt?.left ?? null,
    duration: '20s',
    overtime: true,
    milestones: ['10s', 0],
    renderTicks: false,
  });

  // It is sent until the server has it. A retry, another tab or another
  // device can send it again, so the server must take those as one.
  const isDue = milestone === 0 && !attempt?.submissions;
  const { error } = usePolling(
    () => attempt && server.submit(attempt.id).then(refresh),
    isDue ? 1000 : null,
    { deps: [attempt?.id], pauseWhenHidden: false },
  );

  function describe(): string {
    if (!attempt) return 'The exam takes 20 seconds.';
    if (isDue) return error ? 'Not sent yet. Trying again…' : 'Sending…';
    if (attempt.isClosed) return 'The exam is closed.';
    if (attempt.submissions) return 'Submitted. It closes in a moment.';
    return milestone ? 'Ten seconds or less to go.' : 'Good luck.';
  }

  function begin(): void {
    server.begin();
    refresh();
  }

  return (
    <>
      <CountdownRing
        timer={timer}
        size={168}
        completed={attempt?.isClosed ? 'Closed' : undefined}
      />
      <p role="status">{describe()}</p>
      <p className="muted">Submissions: {attempt?.submissions ?? 0}</p>
      <button className="primary" onClick={begin}>
        New attempt
      </button>
    </>
  );
}
