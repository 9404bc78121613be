#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { checkFiles } from './check.js';
import { isSchemaName, jsonSchemaOf } from './schema.js';
import { serveStudio, USUAL_PORT } from './studio.js';

const USAGE = `Usage:
  denki-savings check [--strict] [--lang en|ja] FILE...
      Validate program and price files, and run their examples. With --strict, warnings fail too,
      unless the file lists their ids in "accepted", or they are newer than its format version.
      Name price files together where a plan in one follows a plan in another.
  denki-savings studio [--port N]
      Serve the studio on this machine, and print its address.
  denki-savings schema program|prices
      Print a JSON Schema.

Exit status: 0 if all is well, 1 if a file has a problem, 2 for a wrong command.`;

const OPTIONS = {
  lang: { type: 'string', default: 'en' },
  strict: { type: 'boolean' },
  port: { type: 'string', default: `${USUAL_PORT}` },
  help: { type: 'boolean', short: 'h' },
} as const;

function misuse(cause: string): number {
  console.error(`${cause}\n\n${USAGE}`);
  return 2;
}

function run(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...names] = positionals;
  const { lang, strict, port, help } = values;
  if (help) console.log(USAGE);
  else if (command === 'schema') {
    if (!isSchemaName(names[0])) return misuse('Name a schema: program or prices.');
    console.log(JSON.stringify(jsonSchemaOf(names[0]), null, 2));
  } else if (command === 'studio') {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      return misuse(`--port must be a number up to 65535, not "${port}".`);
    serveStudio(join(dirname(fileURLToPath(import.meta.url)), 'studio'), Number(port));
  } else if (command === 'check') {
    if (lang !== 'en' && lang !== 'ja') return misuse(`--lang must be en or ja, not "${lang}".`);
    if (names.length === 0) return misuse('Name at least one file.');
    return checkFiles(names, lang, strict) ? 0 : 1;
  } else return misuse(command ? `Unknown command "${command}".` : 'Give a command.');
  return 0;
}

try {
  process.exitCode = run();
} catch (error) {
  if (!(error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS')) throw error;
  process.exitCode = misuse((error as Error).message);
}
