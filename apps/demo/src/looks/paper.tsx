import { CountdownSegments, ProgressRing } from '@tminus/components';
import type { CountdownTimer } from '@tminus/hooks';
import type { ReactElement } from 'react';

interface Props {
  timer: CountdownTimer;
}

export default function Paper({ timer }: Props): ReactElement {
  return (
    <div className="@container grid w-full justify-items-center gap-6 py-9 bg-amber-50 text-stone-900">
      <ProgressRing
        unstyled
        timer={timer}
        shows="remaining"
        aria-label="Time left"
        size={96}
        thickness={1.5}
        linecap="butt"
        classNames={{
          graphic: 'block',
          track: 'stroke-stone-300',
          fill: 'stroke-red-800',
        }}
      />
      <CountdownSegments
        unstyled
        timer={timer}
        hideLeadingZeros
        className="flex gap-[0.5em] border-y py-3 font-serif text-[min(3.75rem,13cqw)] leading-none"
        classNames={{
          tile: 'grid min-w-[1.1em] justify-items-center',
          label:
            'text-[max(0.27em,12px)]/6 tracking-normal text-red-800 normal-case italic',
        }}
      />
    </div>
  );
}
