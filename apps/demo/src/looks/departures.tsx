import { CountdownSegments, ProgressRing } from '@tminus/components';
import type { CountdownTimer } from '@tminus/hooks';
import type { ReactElement } from 'react';

interface Props {
  timer: CountdownTimer;
}

export default function Departures({ timer }: Props): ReactElement {
  return (
    <div className="@container grid w-full justify-items-center gap-6 py-9 rounded-md bg-neutral-900 text-amber-400">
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
        className="flex gap-[0.25em] font-mono text-[min(3rem,9.5cqw)] font-bold"
        classNames={{
          digits: 'flex gap-[0.08em]',
          face: 'w-[0.9em] rounded-sm bg-black leading-[1.33]',
          hinge: 'absolute inset-x-0 top-1/2 z-1 h-0.5 bg-neutral-900',
          label:
            'block pt-2 text-[max(0.25em,9px)] tracking-widest uppercase',
        }}
      />
    </div>
  );
}
