import { attempt, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { checkSize, decode } from '../../files/decode.js';
import { readDocument } from '../../files/document.js';
import { parseJson } from '../../files/json.js';
import { refuseIfFull, withQuestionsApart } from '../editing/campaigns.js';
import { withPricesAdopted, withProgramAdopted } from './adopt.js';
import { DRAFT_FORMAT, readDraft } from './draft-file.js';
import { freshId, type Project } from './project.js';
import { readSite, SITE_FORMAT } from './site-file.js';
import { isZip, unpackJson } from './unzip.js';

/** A zip or a draft may hold every campaign, and a logo. */
export const LARGEST_FILE = 20_000_000;

function parseLarge(bytes: Uint8Array): unknown {
  if (bytes.length <= LIMITS.fileBytes) return parseJson(decode(bytes));
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    checkSize(bytes.length);
  }
}

/** A whole project, or what one campaign or price file does to the present one. */
export type Opened = Project | ((project: Project) => Project);

/** A file that cannot be used throws InputError, and so changes nothing. */
export function openFile(bytes: Uint8Array): Opened {
  if (isZip(bytes)) return readSite(unpackJson(bytes));
  const data = attempt(() => parseLarge(bytes));
  const format = (data as { format?: unknown } | null)?.format;
  if (format === DRAFT_FORMAT) return readDraft(data);
  if (format === SITE_FORMAT)
    refuse(
      '',
      'Open the whole folder',
      'このファイルだけでは開けません。zipを選ぶか、「フォルダーを開く」でこのファイルのあるフォルダーを選んでください',
    );
  const isOurs =
    `${format}`.startsWith('denki-savings/') ||
    new TextDecoder().decode(bytes.slice(0, 500)).includes('denki-savings/');
  if (!isOurs)
    refuse(
      '',
      'Not a file that the studio can open',
      'このツールのファイルではありません。開けるのは、公開用ファイル（zip）、下書き、キャンペーンや料金単価のファイルです',
    );
  const document = readDocument(bytes);
  return (project) => {
    if (!('id' in document)) return withPricesAdopted(project, document);
    refuseIfFull(project);
    const index = project.campaigns.length;
    const isTaken = project.campaigns.some((draft) => draft.data.id === document.id);
    const adopted = withProgramAdopted(
      project,
      index,
      isTaken ? { ...document, id: freshId('campaign', project) } : document,
    );
    return isTaken ? withQuestionsApart(adopted, index) : adopted;
  };
}

const refuseLarge = (): never =>
  refuse('', 'Too large', `ファイルが大きすぎます（${LARGEST_FILE / 1_000_000} MBまで）`);

/** One file, or all the files of an unpacked site. */
export async function openFiles(files: File[]): Promise<Opened> {
  const isFolder = files.some(({ webkitRelativePath }) => webkitRelativePath);
  const wanted = isFolder ? files.filter(({ name }) => name.endsWith('.json')) : files.slice(0, 1);
  if (wanted.reduce((total, { size }) => total + size, 0) > LARGEST_FILE) refuseLarge();
  const read = await Promise.all(
    wanted.map(async (file) => [file.webkitRelativePath, new Uint8Array(await file.arrayBuffer())] as const),
  );
  return isFolder ? readSite(new Map(read)) : openFile(read[0]![1]);
}
