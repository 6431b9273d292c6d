// The base styles of popular libraries, as their packages have them.
const SHEETS = {
  bootstrap: () => import('bootstrap/dist/css/bootstrap.css'),
  bulma: () => import('bulma/css/bulma.css'),
  typography: () => import('./typography.css'),
};

/** Adds a library's styles to the page. MUI's are a component, which is returned. */
export async function load(name) {
  if (name === 'mui') return (await import('@mui/material/CssBaseline')).default;
  await SHEETS[name]?.();
}
