/** A finished script as text. src/build/embedded-scripts.ts makes them. */
declare module 'virtual:script/*' {
  export const code: string;
  export const licences: string;
}
