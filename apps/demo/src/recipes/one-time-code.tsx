import { CountdownRing } from '@tminus/components';
import { useNow } from '@tminus/hooks';
import type { ReactElement } from 'react';
import { codeFor } from '../mocks/authenticator.js';

const PERIOD = 30_000;

export default function OneTimeCode(): ReactElement {
  // It is rounded down, so it is the start of the present period,
  // and changes at the same moment on every device.
  const start = useNow({ interval: PERIOD });

  return (
    <>
      <CountdownRing
        since={start}
        duration={PERIOD}
        format="s"
        urgentAt="5s"
        aria-label="Time until the next code"
      />
      <output className="big">{start && codeFor(start / PERIOD)}</output>
    </>
  );
}
