import { Countdown } from '@tminus/components';
import { useClock, type TimeParts } from '@tminus/hooks';
import { useState, type ReactElement } from 'react';

const HOUR = 3_600_000;

// In an app these come from your catalogue: t(`trial.${unit}`, { count: value })
const MESSAGES: Record<string, (count: number) => string> = {
  days: (count) =>
    count === 1
      ? 'Last day of your trial'
      : `${count} days left in your trial`,
  hours: (count) =>
    count === 1
      ? 'Last hour of your trial'
      : `${count} hours left in your trial`,
};

const format = ([{ unit, value }]: TimeParts): string =>
  MESSAGES[unit]!(value);

export default function TrialBanner(): ReactElement {
  const clock = useClock();
  // In an app this is the account's date, as the API sent it.
  const [endsAt, setEndsAt] = useState(() => clock.now() + 14 * 24 * HOUR);

  return (
    <div className="panel">
      <strong>
        <Countdown
          to={endsAt}
          units={['days', 'hours']}
          maxUnits={1}
          rounding="up"
          format={format}
          completed="Your trial has ended"
        />
      </strong>
      <div className="row">
        <button onClick={() => setEndsAt(clock.now() + 2 * HOUR)}>
          Skip to the last hours
        </button>
        <button onClick={() => setEndsAt(clock.now() + 14 * 24 * HOUR)}>
          New trial
        </button>
      </div>
    </div>
  );
}
