import { isAuto } from '../project/marks.js';
import type { Project } from '../project/project.js';
import { withCampaignId } from './ids.js';
import { type Key, valueAt, withValue } from './paths.js';

/** Applies what was entered in a field. An edit to a shared question goes to the company's one copy of it. */
export function withEntry(project: Project, path: Key[], value: unknown): Project {
  const [root, index, , key] = path;
  if (root === 'campaigns' && key === 'id') return withCampaignId(project, index as number, `${value}`);
  if (root === 'plans' && path[2] === 'isForComparing')
    return withValue(withValue(project, path, value), [root, index!, 'isOwnerGuessed'], undefined);
  // A campaign's questions and a plan's are both shared.
  const depth = path.indexOf('questions') + 2;
  const rest = path.slice(depth);
  const question = depth > 2 && rest.length > 0 && valueAt(project, path.slice(0, depth));
  if (!isAuto(question)) return withValue(project, path, value);
  const at = project.questions.findIndex(({ id }) => id === (question as { id: string }).id);
  return withValue(project, ['questions', at, ...rest], value);
}
