import '@fontsource-variable/geist';
import '@fontsource-variable/geist-mono';
import '@tminus/components/styles.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { DEADLINE_PARAMETER } from './deadline/use-deadline.js';
import { hasLinkedSettings } from './playground/use-settings.js';
import { readAddress } from './site/address.js';
import { restoreTheme } from './site/theme.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/header.css';
import './styles/site.css';
import './styles/recipes.css';
import './styles/tailwind.css';

restoreTheme();
// A link to a recipe can scroll to it only if it is there when the page has loaded.
flushSync(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);

// A link that has lost its `#playground` is still a link to the playground.
if (hasLinkedSettings() && !location.hash && !readAddress(DEADLINE_PARAMETER))
  document.getElementById('playground')!.scrollIntoView();
