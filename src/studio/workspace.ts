import { attempt, InputError } from '../basics/input-error.js';
import { checkText, type PlacedIssue } from '../files/check.js';
import { parseJson } from '../files/json.js';
import type { Program } from '../format/program.js';
import { pathOf, valueAt, withValue } from './draft.js';
import { type Entry, type Group, groupsOf, parseEntry } from './form-model.js';

/** The file being edited, and all that follows from its text. */
export class Workspace {
  text = '';
  /** Undefined while the text is not JSON. */
  data: unknown;
  /** Undefined while the text is not a valid program. */
  program?: Program;
  issues: PlacedIssue[] = [];
  groups: Group[] = [];
  /** Form text as typed, by path. */
  readonly typed = new Map<string, string>();
  /** Texts that a button replaced. Nothing typed is ever thrown away. */
  readonly #replaced: string[] = [];

  get canUndo(): boolean {
    return this.#replaced.length > 0;
  }

  editText(text: string): void {
    this.typed.clear();
    this.#check(text);
    this.#layOutForm();
  }

  replace(text: string): void {
    if (this.text) this.#replaced.push(this.text);
    this.editText(text);
  }

  undo(): void {
    this.editText(this.#replaced.pop() ?? this.text);
  }

  /** Text that cannot be read goes into the JSON as it is, so that the file cannot pass with the old value. */
  editEntry(entry: Entry, text: string): void {
    const value = attempt(() => parseEntry(entry, text));
    const stored = value instanceof InputError ? text : value;
    this.typed.set(entry.path, text);
    if (stored !== valueAt(this.data, entry.path))
      this.#check(withValue(this.text, pathOf(entry.path, this.data), stored));
  }

  restructure(path: string, value?: unknown): void {
    const steps = pathOf(path, this.data);
    // These lists are optional but may not be empty, so the last item takes its list with it.
    const emptiesList =
      value === undefined && steps.length === 2 && (valueAt(this.data, `${steps[0]}`) as unknown[]).length === 1;
    this.replace(withValue(this.text, emptiesList ? steps.slice(0, 1) : steps, value));
  }

  #check(text: string): void {
    const { document, issues } = checkText(text);
    const data = attempt(() => parseJson(text));
    this.text = text;
    this.data = data instanceof InputError ? undefined : data;
    this.program = document && 'id' in document ? document : undefined;
    this.issues = issues;
  }

  /** Not after a form edit: a field must stay put while it is emptied and retyped. */
  #layOutForm(): void {
    try {
      this.groups = groupsOf(this.data as Program);
    } catch {
      // A draft with a wrong value still gets its form. One whose very structure is broken does not.
      this.groups = [];
    }
  }
}
