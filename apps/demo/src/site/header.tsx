import type { ReactElement } from 'react';
import { toggleTheme } from './theme.js';

export function Header(): ReactElement {
  return (
    <header className="header wrap">
      <a className="brand" href="#top">
        <img src="favicon.svg" alt="" width={22} height={22} />
        tminus
      </a>
      <nav aria-label="Sections">
        <a href="#recipes">Recipes</a>
        <a href="#gallery" className="optional">
          Gallery
        </a>
        <a href="#playground" className="optional">
          Playground
        </a>
        <a href="#board" className="optional">
          Board
        </a>
        <a href="manual/index.html">Manual</a>
      </nav>
      <button className="icon" aria-label="Switch between light and dark" onClick={toggleTheme}>
        <svg viewBox="0 0 16 16" aria-hidden>
          <path
            fillRule="evenodd"
            d="M8 0a8 8 0 1 0 0 16A8 8 0 0 0 8 0m0 1.5v13a6.5 6.5 0 0 0 0-13"
          />
        </svg>
      </button>
    </header>
  );
}
