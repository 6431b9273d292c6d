export const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };

/** The light theme's comments fall short of WCAG contrast on an off-white card. */
export const DARKER = { '#6E7781': '#5F6771' };
