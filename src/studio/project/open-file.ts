import { attempt, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { checkSize, decode } from '../../files/decode.js';
import { readDocument } from '../../files/document.js';
import { parseJson } from '../../files/json.js';
import { withCampaign } from '../editing/templates.js';
import { isZip, readSite } from './site-file.js';
import { DRAFT_FORMAT, readDraft } from './draft-file.js';
import { freshId, type Project } from './project.js';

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

/** What opening a file does to the project. A file that cannot be used throws InputError, and so changes nothing. */
export function openFile(bytes: Uint8Array): (project: Project) => Project {
  if (isZip(bytes)) {
    const published = readSite(bytes);
    return () => published;
  }
  const data = attempt(() => parseLarge(bytes));
  const format = (data as { format?: unknown } | null)?.format;
  if (format === DRAFT_FORMAT) {
    const draft = readDraft(data);
    return () => draft;
  }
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
    if (!('id' in document)) return { ...project, prices: { data: document } };
    const isTaken = project.campaigns.some((draft) => draft.data.id === document.id);
    return withCampaign(project, isTaken ? { ...document, id: freshId('campaign', project) } : document);
  };
}
