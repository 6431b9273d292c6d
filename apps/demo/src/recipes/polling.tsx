import { Countdown, ProgressBar } from '@tminus/components';
import { useClock, usePolling } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';
import { startExportJob, type ExportJob } from '../mocks/export-job.js';

export default function Polling(): ReactElement {
  const clock = useClock();
  const [job, setJob] = useState<ExportJob>();
  const {
    data = 0,
    error,
    nextAt,
    status,
  } = usePolling(
    (signal) => job?.fetchProgress(signal) ?? 0,
    job ? 500 : null,
    { while: (progress) => progress < 1, deps: [job] },
  );

  return (
    <div className="panel">
      <strong>Export your data</strong>
      <ProgressBar value={data} aria-label="Export" />
      <p role="status" className={error ? 'problem' : 'muted'}>
        {error instanceof Error ? (
          <>
            {error.message}. Trying again{' '}
            <Countdown to={nextAt} format="[in] s [s]" placeholder="now" />
          </>
        ) : status === 'stopped' ? (
          'Your export is ready.'
        ) : job ? (
          `${Math.round(data * 100)}% done`
        ) : (
          'Not started'
        )}
      </p>
      <button
        className="primary"
        onClick={() => setJob(startExportJob(clock))}
      >
        Export
      </button>
    </div>
  );
}
