import { refuseAny } from '../input-error.js';
import { validate } from '../validate.js';
import { lintProgram } from './lint.js';
import { programSchema } from './schema.js';
import type { Program } from './types.js';
import { refuseNewerVersion } from './version.js';

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parseProgram(data: unknown): Program {
  refuseNewerVersion(data, 1);
  const program = validate(programSchema, data);
  refuseAny(lintProgram(program));
  return program;
}
