const LONGEST_GAP_MS = 400;
/** A label passes its click on to its control at once, and that is the same tap. */
const SHORTEST_GAP_MS = 15;
const SAME_SPOT_PX = 40;

/** Drops the second half of a double tap, which would answer the next question unseen, or take the answer back. */
export function ignoreDoubleTaps(root: EventTarget): void {
  let last: { at: number; x: number; y: number } | undefined;
  const onClick = (event: Event): void => {
    const { detail, timeStamp: at, clientX: x, clientY: y } = event as MouseEvent;
    // A click from the keyboard or from a script has no count.
    if (detail === 0) return;
    const gap = at - (last?.at ?? -Infinity);
    if (gap < SHORTEST_GAP_MS) return;
    if (last && gap < LONGEST_GAP_MS && Math.hypot(x - last.x, y - last.y) < SAME_SPOT_PX) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else last = { at, x, y };
  };
  root.addEventListener('click', onClick, { capture: true });
}
