export interface HeapNode {
  due: number;
  /** Breaks ties, so that they come out in the order they were made. */
  order: number;
  /** The node's place in the heap, which makes removal cheap. */
  index: number;
}

export const byDueTime = (a: HeapNode, b: HeapNode): number => a.due - b.due || a.order - b.order;

function put(heap: HeapNode[], node: HeapNode, index: number): void {
  heap[index] = node;
  node.index = index;
}

function swap(heap: HeapNode[], a: HeapNode, b: HeapNode): void {
  const { index } = a;
  put(heap, a, b.index);
  put(heap, b, index);
}

function siftUp(heap: HeapNode[], node: HeapNode): void {
  while (node.index > 0) {
    const parent = heap[(node.index - 1) >> 1]!;
    if (byDueTime(parent, node) < 0) return;
    swap(heap, node, parent);
  }
}

/** Restores the order after a node's time has become later. */
export function siftDown(heap: HeapNode[], node: HeapNode): void {
  for (;;) {
    const left = heap[2 * node.index + 1];
    const right = heap[2 * node.index + 2];
    const child = left && right && byDueTime(right, left) < 0 ? right : left;
    if (!child || byDueTime(node, child) < 0) return;
    swap(heap, node, child);
  }
}

export function push(heap: HeapNode[], node: HeapNode): void {
  put(heap, node, heap.length);
  siftUp(heap, node);
}

export function remove(heap: HeapNode[], node: HeapNode): void {
  const last = heap.pop()!;
  if (last === node) return;
  put(heap, last, node.index);
  siftUp(heap, last);
  siftDown(heap, last);
}
