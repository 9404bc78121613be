import type { Program, Question } from '../../format/program.js';
import { termsOf } from '../../prices/plans.js';
import type { Plan } from '../../prices/price-file.js';
import { withEntry } from '../editing/entry.js';
import { type Key, valueAt, withValue } from '../editing/paths.js';
import { withQuestion } from '../editing/presets.js';
import { type Finding, isUnder } from '../project/finding.js';
import type { Project } from '../project/project.js';

/** A finding that has been shown at a field. */
export interface PlacedFinding extends Finding {
  id: string;
  label: string;
}

/** What one drawing of a page's forms shares. */
export interface Page {
  project: Project;
  /** `field` is being typed in. Once it is drawn, focus goes to the first field under `focus`. */
  edit: (update: (project: Project) => Project, options?: { field?: string; text?: string; focus?: string }) => void;
  /** The field that has the caret shows its text as typed, and not as it was understood. */
  typing?: { field: string; text: string };
  /** The findings that no field has shown yet. */
  unplaced: Finding[];
  placed: PlacedFinding[];
  /** A question is shown with the first thing that reads it. */
  questionsShown: Set<string>;
  showsEnglish: boolean;
  say: (notice: string) => void;
}

/** A place in the project, which a form reads and writes. */
export class Place<T = unknown> {
  readonly page: Page;
  readonly path: Key[];

  constructor(page: Page, path: Key[]) {
    this.page = page;
    this.path = path;
  }

  get id(): string {
    return this.path.join('.');
  }

  get value(): T {
    return valueAt(this.page.project, this.path) as T;
  }

  /** Whether this is in a plan's entry, whose conditions are edited as a campaign's are. */
  get isOfPlan(): boolean {
    return this.id.startsWith('prices.data.plans.');
  }

  /** The campaign that this is in, or the plan's terms. */
  get campaign(): Place<Program> {
    return this.isOfPlan
      ? new PlanTerms(this.page, this.path.slice(0, 4))
      : new Place(this.page, this.path.slice(0, 3));
  }

  at<U = unknown>(...keys: Key[]): Place<U> {
    return new Place(this.page, [...this.path, ...keys]);
  }

  set(value: unknown, options?: Parameters<Page['edit']>[1]): void {
    this.page.edit((project) => withEntry(project, this.path, value), options);
  }

  /** Sets this, and gives the campaign the question that it reads, in one edit. */
  setAsking(value: unknown, question: Question | undefined, focus?: string): void {
    const { path, value: program } = this.campaign;
    this.page.edit(
      (project) =>
        withEntry(
          withValue(project, [...path, 'questions'], withQuestion(program, question).questions),
          this.path,
          value,
        ),
      { focus },
    );
  }

  /** Takes what is found here or below and is not yet shown. Inner fields are drawn first, so each goes to the nearest. */
  takeFindings(label: string, reworded?: string): PlacedFinding[] {
    const { page, id } = this;
    const own = page.unplaced.filter(({ path }) => isUnder(path, id));
    page.unplaced = page.unplaced.filter((finding) => !own.includes(finding));
    const placed = (
      reworded && own.length > 0 ? [{ path: id, message: reworded, isBlank: own.every(({ isBlank }) => isBlank) }] : own
    ).map((finding) => ({
      ...finding,
      id,
      label,
    }));
    page.placed.push(...placed);
    return placed;
  }
}

class PlanTerms extends Place<Program> {
  override get value(): Program {
    return termsOf(valueAt(this.page.project, this.path) as Plan);
  }
}
