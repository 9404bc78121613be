import type { Project } from './project.js';

const MOST_STEPS = 200;

/** The project, with what undoing and redoing would bring back. */
export interface EditHistory {
  past: Project[];
  present: Project;
  future: Project[];
  /** The field being typed in. All its keystrokes are one edit. */
  field?: string;
}

export const startHistory = (present: Project): EditHistory => ({ past: [], present, future: [] });

/** More typing in the same field starts again from before the first keystroke, so half-typed values leave no trace. */
export function edited(
  { past, present, field: before }: EditHistory,
  update: (project: Project) => Project,
  field?: string,
): EditHistory {
  const goesOn = field !== undefined && field === before;
  return {
    past: goesOn ? past : [...past, present].slice(-MOST_STEPS),
    present: update(goesOn ? past.at(-1)! : present),
    future: [],
    field,
  };
}

export const undone = ({ past, present, future }: EditHistory): EditHistory =>
  past.length > 0
    ? { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] }
    : { past, present, future };

export const redone = ({ past, present, future }: EditHistory): EditHistory =>
  future.length > 0
    ? { past: [...past, present], present: future[0]!, future: future.slice(1) }
    : { past, present, future };
