import { ClockProvider } from '@tminus/hooks';
import { useSyncExternalStore, type ReactElement } from 'react';
import { Playground } from './playground/playground.js';
import { Board } from './site/board.js';
import { Features } from './site/features.js';
import { Gallery } from './site/gallery.js';
import { Header } from './site/header.js';
import { Hero } from './site/hero.js';
import { Recipes } from './site/recipes.js';
import { TimeTravelBar } from './time-travel/time-travel-bar.js';
import { journey, travelClock } from './time-travel/travel.js';

export function App(): ReactElement {
  // No timer can be run backwards, so a return to the present starts them all afresh.
  const returns = useSyncExternalStore(journey.subscribe, () => journey.get().returns);
  return (
    <ClockProvider clock={travelClock}>
      <Header />
      <TimeTravelBar />
      <main key={returns}>
        <Hero />
        <Features />
        <Recipes />
        <Gallery />
        <Playground />
        <Board />
      </main>
      <footer className="wrap">
        tminus is MIT licensed. Every option is in <a href="manual/index.html">the manual</a>.
      </footer>
    </ClockProvider>
  );
}
