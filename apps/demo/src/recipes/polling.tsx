import { ProgressBar } from '@tminus/components';
import { useClock, usePolling } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';
import { startExportJob, type ExportJob } from '../mocks/export-job.js';

const INTERVAL = 500;

export default function Polling(): ReactElement {
  const clock = useClock();
  const [job, setJob] = useState<ExportJob>();
  const {
    data = 0,
    error,
    failures,
    status,
  } = usePolling(
    (signal) => job?.fetchProgress(signal) ?? 0,
    job ? INTERVAL : null,
    { while: (progress) => progress < 1, deps: [job] },
  );
  const wait = (INTERVAL * 2 ** failures) / 1000;

  return (
    <div className="panel">
      <strong>Export your data</strong>
      <ProgressBar value={data} aria-label="Export" />
      <p role="status" className={failures ? 'problem' : 'muted'}>
        {error instanceof Error
          ? `${error.message}. Trying again in ${wait} s.`
          : status === 'stopped'
            ? 'Your export is ready.'
            : `${Math.round(data * 100)}% done`}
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
