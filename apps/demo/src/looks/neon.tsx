import { CountdownSegments, ProgressRing } from '@tminus/components';
import type { CountdownTimer } from '@tminus/hooks';
import type { ReactElement } from 'react';

interface Props {
  timer: CountdownTimer;
}

export default function Neon({ timer }: Props): ReactElement {
  return (
    <div className="@container grid w-full justify-items-center gap-6 py-9 rounded-2xl bg-indigo-950">
      <ProgressRing
        unstyled
        timer={timer}
        shows="remaining"
        aria-label="Time left"
        thickness={3}
        className="drop-shadow-[0_0_6px_magenta]"
        classNames={{
          graphic: 'block',
          track: 'stroke-indigo-800',
          fill: 'stroke-fuchsia-400',
        }}
      />
      <CountdownSegments
        unstyled
        timer={timer}
        hideLeadingZeros
        variant="slide"
        separator=":"
        className="flex gap-[0.15em] font-mono text-[min(3rem,10cqw)] leading-none text-cyan-300"
        classNames={{
          tile: 'grid justify-items-center',
          digits: 'flex text-shadow-[0_0_8px_cyan]',
          label: 'text-[max(0.25em,9px)]/4 text-fuchsia-300',
        }}
      />
    </div>
  );
}
