import {
  Countdown,
  CountdownRing,
  CountdownRoot,
  CountdownSegments,
  ProgressBar,
  ProgressRing,
  StopwatchRoot,
  TimeLeft,
  TimerLabel,
  TimerUnit,
  TimerValue,
} from '@tminus/components';
import { formatDuration } from '@tminus/hooks/core';
import { cron, krontab } from '@tminus/hooks/schedule';
import { Compiled } from './compiled.jsx';

const END = '2090-01-01T00:00:00Z';
const SERVER_NOW = '2089-12-31T23:58:55Z';

export default function Page() {
  return (
    <main>
      <p id="core">
        {formatDuration(65_000, { format: 'long' })} {krontab('0 0 0 L *').next(END).toISOString()}
      </p>
      <p id="cron">{cron('0 9 * * *', { timeZone: 'UTC' }).next(END).toISOString()}</p>
      <Countdown id="end" to={END} />
      <TimeLeft id="light" to={END} />
      <Countdown id="known" to={END} serverNow={SERVER_NOW} format="long" locale="ru" />
      <Countdown id="local" to="2090-01-01 00:00" serverNow={SERVER_NOW} />
      <CountdownRing id="ring" duration={60_000} gradient={['red', 'blue']} sweep={250} announce />
      <CountdownSegments to={END} serverNow={SERVER_NOW} units={['years', 'months', 'days']} />
      <CountdownSegments duration={60_000} variant="flip" locale="ar-EG" />
      <ProgressRing value={0.25} gradient={['green', 'blue']} />
      <ProgressRing value={0.25} steps={12} thumb crop sweep={200} gradient={['green', 'blue']} />
      <ProgressBar value={0.25} />
      <p>
        <CountdownRoot duration={60_000} units={['seconds']}>
          <TimerUnit id="parts" unit="seconds">
            <TimerValue /> <TimerLabel />
          </TimerUnit>
          <TimerValue unit="seconds" variant="slide" />
        </CountdownRoot>
        <StopwatchRoot autoStart units={['seconds']} locale="ar-EG">
          <TimerValue unit="seconds" variant="flip" />
        </StopwatchRoot>
      </p>
      <Compiled />
    </main>
  );
}
