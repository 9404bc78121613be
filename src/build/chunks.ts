import type { Rolldown } from 'vite';

/**
 * The bundler makes a chunk for each set of parts that share code, and small files compress badly. Every customer
 * fetches the journey and the result, so each is one file, with all that it imports. Other parts are left to the bundler.
 */
export const customerChunks: Rolldown.CodeSplittingOptions = {
  groups: [
    { name: 'start', tags: ['$initial'], priority: 4 },
    // The English wording needs it, and draws the cards before the journey has come.
    { name: 'commas', test: /basics[\\/]commas\.ts$/, priority: 3 },
    { name: 'journey', test: /widget[\\/]customer[\\/]journey\.ts$/, priority: 2 },
    { name: 'result', test: /widget[\\/]result[\\/]result\.ts$/, priority: 1 },
  ],
};
