import { createStore } from '../site/store.js';

const database = createStore('tminus-demo-note', '', (stored) => typeof stored === 'string');

/** Tells of each `save`, for the page's timeline. */
export const notes = new EventTarget();

export const loadNote = database.get;

/** It fails while the browser is offline. */
export async function saveNote(text: string): Promise<void> {
  if (!navigator.onLine) throw new Error('The note could not be sent');
  database.set(text);
  notes.dispatchEvent(new Event('save'));
}
