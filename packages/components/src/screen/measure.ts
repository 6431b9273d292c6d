const SKIPPABLE = { contentVisibilityAuto: true };

/**
 * An element's box in the viewport. Measuring an element that `content-visibility` has skipped
 * would force a layout, so its nearest ancestor with a layout is measured instead.
 */
export function boxOf(element: Element): DOMRect {
  let outer = element;
  while (outer.checkVisibility?.(SKIPPABLE) === false && outer.parentElement)
    outer = outer.parentElement;
  const isSkipped = outer !== element && getComputedStyle(outer).contentVisibility === 'auto';
  return (isSkipped ? outer : element).getBoundingClientRect();
}
