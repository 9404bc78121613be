import { refuse } from '../basics/input-error.js';

/** Comes before the schema, so that a newer file gets one clear message and not a list of unknown keys. */
export function refuseNewerVersion(data: unknown, newest: number): void {
  const version = (data as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > newest) {
    refuse(
      'version',
      `This file has format version ${version}, but this release reads up to ${newest}. Update denki-savings`,
      `新しい形式（バージョン${version}）のファイルです。読めるのは${newest}までです。denki-savings を更新してください`,
    );
  }
}
