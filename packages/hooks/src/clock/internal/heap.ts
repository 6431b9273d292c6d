export interface HeapNode {
  due: number;
  /** Breaks ties, so that they come out in the order they were made. */
  order: number;
  /** The node's place in the heap, which makes removal cheap. */
  index: number;
}

export const byDueTime = (a: HeapNode, b: HeapNode): number => a.due - b.due || a.order - b.order;

/** Puts `node` into the hole at `index`, moving it up or down until the heap is in order. */
export function place<Node extends HeapNode>(heap: Node[], node: Node, index: number): void {
  for (;;) {
    const left = heap[2 * index + 1];
    const right = heap[2 * index + 2];
    const parent = index ? heap[(index - 1) >> 1] : undefined;
    const child = left && right && byDueTime(right, left) < 0 ? right : left;
    const other =
      parent && byDueTime(node, parent) < 0 ? parent : child && byDueTime(child, node) < 0 && child;
    if (!other) break;
    const hole = other.index;
    heap[(other.index = index)] = other;
    index = hole;
  }
  heap[(node.index = index)] = node;
}

export function remove<Node extends HeapNode>(heap: Node[], node: Node): void {
  const last = heap.pop();
  if (last && last !== node) place(heap, last, node.index);
}
