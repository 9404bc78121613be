import { InputError, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';

const TIMEOUT_MS = 20_000;

/** Stops reading just past the size limit, which is enough for the reader to refuse the file. */
export async function fetchBytes(url: string): Promise<Uint8Array> {
  try {
    const { ok, status, body } = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!ok) refuse('', `The server answered ${status}`, `サーバーがエラー（${status}）を返しました`);
    const reader = body?.getReader();
    const chunks: BlobPart[] = [];
    for (let size = 0; size <= LIMITS.fileBytes;) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) break;
      chunks.push(chunk);
      size += chunk.length;
    }
    void reader?.cancel();
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      '',
      'No answer. Check the connection, the URL and its CORS header',
      '応答がありません。通信状況・URL・CORSの設定を確認してください',
    );
  }
}
