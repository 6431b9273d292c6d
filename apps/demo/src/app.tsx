import { ClockProvider } from '@tminus/hooks';
import type { ReactElement } from 'react';
import { Playground } from './playground/playground.js';
import { Board } from './site/board.js';
import { Features } from './site/features.js';
import { Gallery } from './site/gallery.js';
import { Header } from './site/header.js';
import { Hero } from './site/hero.js';
import { Recipes } from './site/recipes.js';
import { TimeTravelBar } from './time-travel/time-travel-bar.js';
import { createTravel } from './time-travel/travel.js';

const travel = createTravel();

export function App(): ReactElement {
  return (
    <ClockProvider clock={travel.clock}>
      <Header />
      <TimeTravelBar travel={travel} />
      <main>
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
