import { refuseAny } from '../basics/input-error.js';
import { validate } from '../basics/validate.js';
import { lintProgram } from './lint.js';
import type { Program } from './program.js';
import { programSchema } from './schema.js';
import { refuseUnsupported } from './unsupported.js';
import { refuseNewerVersion } from './version.js';

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parseProgram(data: unknown): Program {
  refuseNewerVersion(data, 4);
  refuseUnsupported(data);
  const program = validate(programSchema, data);
  refuseAny(lintProgram(program));
  return program;
}
