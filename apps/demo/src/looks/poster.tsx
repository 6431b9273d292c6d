import { CountdownSegments, ProgressRing } from '@tminus/components';
import type { CountdownTimer } from '@tminus/hooks';
import type { ReactElement } from 'react';

interface Props {
  timer: CountdownTimer;
}

export default function Poster({ timer }: Props): ReactElement {
  return (
    <div className="@container grid w-full justify-items-center gap-6 py-9 border-4 border-black bg-lime-300 text-black">
      <ProgressRing
        unstyled
        timer={timer}
        shows="remaining"
        aria-label="Time left"
        thickness={60}
        linecap="butt"
        className="rounded-full border-4 shadow-[6px_6px_black]"
        classNames={{
          graphic: 'block',
          track: 'stroke-white',
          fill: 'stroke-pink-500',
        }}
      />
      <CountdownSegments
        unstyled
        timer={timer}
        hideLeadingZeros
        className="flex gap-[0.33em] text-[min(3rem,9cqw)] leading-none font-black tabular-nums"
        classNames={{
          tile: 'grid -rotate-3 border-4 shadow-[6px_6px_black]',
          digits: 'bg-white px-[0.2em] py-1 text-center',
          label:
            'bg-black py-0.5 text-center text-[max(0.25em,9px)] text-white uppercase',
        }}
      />
    </div>
  );
}
