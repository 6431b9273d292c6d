import { CountdownSegments, ProgressRing } from '@tminus/components';
import type { CountdownTimer } from '@tminus/hooks';
import type { ReactElement } from 'react';

interface Props {
  timer: CountdownTimer;
}

export default function Departures({ timer }: Props): ReactElement {
  return (
    <div className="grid w-full justify-items-center gap-6 py-9 rounded-md bg-neutral-900 text-amber-400">
      <ProgressRing
        unstyled
        timer={timer}
        shows="remaining"
        aria-label="Time left"
        sweep={240}
        thickness={16}
        linecap="butt"
        className="-mb-6"
        classNames={{ graphic: 'block', track: 'stroke-neutral-700' }}
      />
      <CountdownSegments
        unstyled
        timer={timer}
        hideLeadingZeros
        variant="flip"
        className="flex gap-3 font-mono text-5xl font-bold"
        classNames={{
          digits: 'flex gap-1',
          face: 'w-11 rounded-sm bg-black leading-16',
          hinge: 'absolute inset-x-0 top-1/2 z-1 h-0.5 bg-neutral-900',
          label: 'block pt-2 text-xs tracking-widest uppercase',
        }}
      />
    </div>
  );
}
