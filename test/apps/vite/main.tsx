import { Countdown } from '@tminus/components';
import '@tminus/components/styles.css';
import { ClockProvider } from '@tminus/hooks';
import { formatDuration } from '@tminus/hooks/core';
import { cron } from '@tminus/hooks/schedule';
import { createFakeClock } from '@tminus/hooks/testing';
import { createRoot } from 'react-dom/client';
// The test writes the README's first example to this file.
import * as example from './example';

const [Example] = Object.values(example);
const clock = createFakeClock({ now: '2000-01-01T00:00:18Z' });

createRoot(document.getElementById('root')!).render(
  <>
    <div id="example">
      <Example />
    </div>
    <p id="entries">
      <ClockProvider clock={clock}>
        <Countdown to={cron('* * * * *').next(clock.now())} /> {formatDuration(1000)}
      </ClockProvider>
    </p>
  </>,
);
