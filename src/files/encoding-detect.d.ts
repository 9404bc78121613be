declare module 'encoding-japanese/src/encoding-detect.js' {
  const tests: Record<`is${'UTF16BE' | 'UTF16LE' | 'UTF8' | 'EUCJP' | 'SJIS'}`, (bytes: Uint8Array) => boolean>;
  export default tests;
}
