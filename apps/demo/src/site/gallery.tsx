import { useCountdown, type CountdownTimer } from '@tminus/hooks';
import { useState, type ComponentType, type ReactElement } from 'react';
import { Card } from './card.js';
import type { Source } from './code.js';
import { Section } from './section.js';

/** Each name is a file of `looks/`, which both runs and is shown. */
const LOOKS: Record<string, [title: string, note: string]> = {
  neon: ['Neon', 'Glowing digits that slide, and a hairline ring.'],
  paper: ['Paper', 'A serif, two rules and no boxes at all.'],
  poster: ['Poster', 'Hard shadows, thick lines and a ring as a pie.'],
  departures: ['Departures', 'Split flaps in amber, and a gauge.'],
};

const LENGTHS = ['3 minutes', '5 hours', '120 days'];

const components = import.meta.glob<ComponentType<{ timer: CountdownTimer }>>('../looks/*.tsx', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob<Source>('../looks/*.tsx', {
  eager: true,
  import: 'default',
  query: '?source',
});

export function Gallery(): ReactElement {
  const [duration, setDuration] = useState(LENGTHS[0]);
  const { timer } = useCountdown({ duration, repeat: true, renderTicks: false });
  return (
    <Section
      id="gallery"
      title="Gallery"
      lead="The same tiles and the same ring, on one timer. With unstyled and classNames, Tailwind owns every pixel."
    >
      <div className="row start" role="group" aria-label="Length of the timer">
        {LENGTHS.map((length) => (
          <button
            key={length}
            className="chip"
            aria-pressed={length === duration}
            onClick={() => setDuration(length)}
          >
            {length}
          </button>
        ))}
      </div>
      {Object.entries(LOOKS).map(([name, [title, note]]) => {
        const path = `../looks/${name}.tsx`;
        const Look = components[path]!;
        return (
          <Card key={name} {...{ name, title, note }} source={sources[path]!}>
            <Look timer={timer} />
          </Card>
        );
      })}
    </Section>
  );
}
