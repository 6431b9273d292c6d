/** Tells of each `save`, for the page's timeline. */
export const notes = new EventTarget();

/** It keeps nothing, and fails while the browser is offline. */
export async function saveNote(text: string): Promise<void> {
  if (!navigator.onLine) throw new Error('The note could not be sent');
  notes.dispatchEvent(new CustomEvent('save', { detail: text }));
}
