/** Keeps the text node that React made, unless a page translator has replaced it. */
export function writeText(element: Element, text: string): void {
  const node = element.firstChild;
  if (node?.nodeValue == null || node.nextSibling) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}
