import type { Program } from '../format/program.js';
import chubu from './chubu-shinseikatsu-2024.json';
import nanto from './nanto-chiiki-ouen.json';
import tohoku from './tohoku-kaedoki-2024.json';

// A test runs each through parseProgram, so that a page need not load the schema to show them.
export const bundledPrograms = [nanto, tohoku, chubu] as unknown as readonly Program[];
