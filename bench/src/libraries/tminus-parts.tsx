import type { ReactElement } from 'react';
import { CountdownRoot, TimerLabel, TimerUnit, TimerValue } from '@tminus/components';
import { UNITS, type ItemProps } from '../item.js';

export default function Item({ end }: ItemProps): ReactElement {
  return (
    <CountdownRoot to={end} units={UNITS}>
      {UNITS.map((unit) => (
        <TimerUnit key={unit} unit={unit}>
          <TimerValue className="value" /> <TimerLabel />{' '}
        </TimerUnit>
      ))}
    </CountdownRoot>
  );
}
