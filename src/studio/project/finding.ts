/** A problem, or with `isWarning` something that may be one. */
export interface Finding {
  /** From the project's root. */
  path: string;
  message: string;
  isWarning?: boolean;
}

export const isUnder = (path: string, root: string): boolean => path === root || path.startsWith(`${root}.`);
