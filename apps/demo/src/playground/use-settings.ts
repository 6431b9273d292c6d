import { useState } from 'react';
import { keepInAddress, linkWith, readAddress } from '../site/address.js';
import { DEFAULTS, problemWith, type Name, type Settings } from './settings.js';

const NAMES = Object.keys(DEFAULTS) as Name[];
const HASH = '#playground';

export const hasLinkedSettings = (): boolean => NAMES.some((name) => readAddress(name));

function readSettings(): Settings {
  const settings = { ...DEFAULTS };
  for (const name of NAMES) {
    const value = readAddress(name);
    if (value !== undefined && !problemWith(name, value)) settings[name] = value;
  }
  return settings;
}

export function linkTo(settings: Settings): string {
  const changed = NAMES.filter((name) => settings[name] !== DEFAULTS[name]);
  return linkWith(Object.fromEntries(changed.map((name) => [name, settings[name]])), HASH);
}

/** The playground's settings, kept in the address. A bad value leaves the last good one in place. */
export function useSettings(): [Settings, (name: Name, value: string) => void] {
  const [settings, setSettings] = useState(readSettings);

  function set(name: Name, value: string): void {
    if (problemWith(name, value)) return;
    setSettings({ ...settings, [name]: value });
    keepInAddress(name, value === DEFAULTS[name] ? undefined : value, HASH);
  }

  return [settings, set];
}
