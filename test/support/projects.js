import { readFileSync } from 'node:fs';
import { withEntry } from '../../src/studio/editing/entry.ts';
import { keysOf } from '../../src/studio/editing/paths.ts';
import { fileOf } from '../../src/studio/project/built.ts';
import { withDerived } from '../../src/studio/project/derived.ts';
import { openFile } from '../../src/studio/project/open-file.ts';
import { newProject } from '../../src/studio/project/project.ts';

export const bytesOf = (data) => new TextEncoder().encode(typeof data === 'string' ? data : JSON.stringify(data));
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** A company's project, with these program and price files opened in it. */
export const projectOf = (...files) =>
  files.reduce((project, file) => withDerived(openFile(bytesOf(file))(project)), {
    ...newProject(),
    company: { name: 'なにわでんき', area: 'kansai', colour: '#0a6b5e' },
  });

/** The project after these fields, by path, are typed in. */
export const entered = (project, values) =>
  Object.entries(values).reduce((copy, [path, value]) => withDerived(withEntry(copy, keysOf(path), value)), project);

export const published = ({ campaigns }) => campaigns.map(({ data }) => fileOf(data));
