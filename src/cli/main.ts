#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { checkFile } from './check.js';
import { isSchemaName, jsonSchemaOf } from './schema.js';

const USAGE = `Usage:
  denki-savings check [--strict] [--lang en|ja] FILE...
      Validate program and price files, and run their examples. With --strict, warnings fail too.
  denki-savings schema program|prices
      Print a JSON Schema.

Exit status: 0 if all is well, 1 if a file has a problem, 2 for a wrong command.`;

const OPTIONS = {
  lang: { type: 'string', default: 'en' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function misuse(cause: string): number {
  console.error(`${cause}\n\n${USAGE}`);
  return 2;
}

function run(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...names] = positionals;
  const { lang, strict, help } = values;
  if (help) console.log(USAGE);
  else if (command === 'schema') {
    if (!isSchemaName(names[0])) return misuse('Name a schema: program or prices.');
    console.log(JSON.stringify(jsonSchemaOf(names[0]), null, 2));
  } else if (command === 'check') {
    if (lang !== 'en' && lang !== 'ja') return misuse(`--lang must be en or ja, not "${lang}".`);
    if (names.length === 0) return misuse('Name at least one file.');
    return names.map((file) => checkFile(file, lang, strict)).includes(false) ? 1 : 0;
  } else return misuse(command ? `Unknown command "${command}".` : 'Give a command.');
  return 0;
}

try {
  process.exitCode = run();
} catch (error) {
  if (!(error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS')) throw error;
  process.exitCode = misuse((error as Error).message);
}
