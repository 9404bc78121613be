import { readDraft, writeDraft } from './draft-file.js';
import type { Project } from './project.js';

const STORAGE_KEY = 'denki-savings-studio';

/** The draft kept in this browser. One that cannot be read is set aside, and not written over. */
export function storedDraft(): Project | 'unreadable' | undefined {
  let text: string | null = null;
  try {
    text = localStorage.getItem(STORAGE_KEY);
    return text ? readDraft(JSON.parse(text)) : undefined;
  } catch {
    if (text) keep(`${STORAGE_KEY}-unreadable`, text);
    return text ? 'unreadable' : undefined;
  }
}

function keep(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** False where the browser has no room, or allows no storage. */
export const storeDraft = (project: Project): boolean => keep(STORAGE_KEY, writeDraft(project));

export const isDraftChange = ({ key }: StorageEvent): boolean => key === STORAGE_KEY;
