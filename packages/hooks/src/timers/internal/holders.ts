/** The components whose `paused` is on. A timer stands still while it has any. */
export class Holders extends Set<object> {
  /**
   * @returns Whether the timer must now pause or resume: only the first and the last holder change
   * that.
   */
  update(holder: object, isHeld: boolean): boolean {
    const wasHeld = this.size > 0;
    if (isHeld) this.add(holder);
    else this.delete(holder);
    return wasHeld !== this.size > 0;
  }

  /** Whether the timer would be held after such an `update`. */
  wouldHold(holder: object, isHeld: boolean): boolean {
    return isHeld || this.size > (this.has(holder) ? 1 : 0);
  }
}
