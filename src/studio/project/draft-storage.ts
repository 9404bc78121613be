import { checksum } from '../../basics/checksum.js';
import { canonical } from '../../basics/records.js';
import { readDraft, writeDraft } from './draft-file.js';
import { newProject, type Project } from './project.js';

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

const PUBLISHED_KEY = `${STORAGE_KEY}-published`;
const REPLACED_KEY = `${STORAGE_KEY}-replaced`;
const PUBLISHED_REMEMBERED = 50;

function listAt<T>(key: string): T[] {
  try {
    const list: unknown = JSON.parse(localStorage.getItem(key)!);
    return Array.isArray(list) ? list : [];
  } catch {
    return [];
  }
}

/** Alike for two projects where one may replace the other with no loss. */
export const contentOf = ({ pastes, ...project }: Project): string =>
  checksum(canonical([project, Object.entries(pastes?.waiting ?? {})]));

/** A zip holds this project: it was made from it, or opened. It holds no paste that is yet to be taken. */
export function notePublished(project: Project): void {
  const content = contentOf({ ...project, pastes: undefined });
  keep(PUBLISHED_KEY, JSON.stringify([...listAt(PUBLISHED_KEY), content].slice(-PUBLISHED_REMEMBERED)));
}

export const isUnpublished = (project: Project): boolean =>
  ![contentOf(newProject()), ...listAt(PUBLISHED_KEY)].includes(contentOf(project));

/** Unpublished work that a file took the place of. It stays until the clerk takes it back or deletes it. */
export interface Replaced {
  /** In milliseconds. It also tells one from another. */
  at: number;
  name: string;
  draft: string;
}

export const replacedDrafts = (): Replaced[] => listAt(REPLACED_KEY);

/** False where the browser has no room for it. */
export function setAside(project: Project): boolean {
  const replaced: Replaced = { at: Date.now(), name: project.company.name, draft: writeDraft(project) };
  return keep(
    REPLACED_KEY,
    JSON.stringify([replaced, ...replacedDrafts().filter(({ draft }) => draft !== replaced.draft)]),
  );
}

export function forgetReplaced({ at }: Replaced): void {
  keep(REPLACED_KEY, JSON.stringify(replacedDrafts().filter((other) => other.at !== at)));
}

export const isDraftChange = ({ key }: StorageEvent): boolean => key === STORAGE_KEY;
