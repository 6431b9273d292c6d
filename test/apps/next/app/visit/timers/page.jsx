'use client';

import { Countdown } from '@tminus/components';
import { useIdle, useSequence, useTimeLeft, useTimeout } from '@tminus/hooks';
import { createFakeClock } from '@tminus/hooks/testing';
import { useEffect } from 'react';

const clock = createFakeClock({ now: '2090-01-01T00:00Z' });
const calls = [];
const note = (name) => () => calls.push(name);

/** Timers whose callbacks stand for a redirect or a sign-out. The test moves their clock. */
export default function Page() {
  useTimeout(note('timeout'), '2s', { clock });
  useTimeLeft('2090-01-01T00:01Z', { onComplete: note('timeLeft'), clock });
  useIdle({ timeout: '10m', onIdle: note('idle'), clock });
  useSequence({ data: [1, 2], autoStart: true, onComplete: note('sequence'), clock });
  useEffect(() => void Object.assign(window, { clock, calls }), []);
  return <Countdown id="timers" duration="5s" onComplete={note('countdown')} clock={clock} />;
}
