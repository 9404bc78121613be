import { qrDrawing } from '../widget/result/qr-code.js';
import { type Company, folderOf } from './company.js';

// Longer ones would not fit in a code.
const LONGEST_ADDRESS = 200;
const LONGEST_SOURCE = 60;

/** The customers' page, plain and for each shop or flyer. There are none until its address is known. */
export function qrLinks(company: Company): { name: string; link: string }[] {
  const folder = folderOf(company);
  if (!folder || folder.length > LONGEST_ADDRESS) return [];
  const page = new URL(`${folder}index.html`).href;
  const sources = (company.sources ?? []).map((source) => source.trim().slice(0, LONGEST_SOURCE)).filter(Boolean);
  return [
    { name: '共通', link: page },
    ...sources.map((name) => ({ name, link: `${page}?${new URLSearchParams({ from: name })}` })),
  ];
}

export const qrFiles = (company: Company): Record<string, string> =>
  Object.fromEntries(
    qrLinks(company).map(({ name, link }, index) => {
      const { side, path } = qrDrawing(link);
      return [
        `qr/${index}-${name.replace(/[^\p{L}\p{N}]/gu, '_')}.svg`,
        `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${side} ${side}" shape-rendering="crispEdges"><path fill="#fff" d="M0 0h${side}v${side}H0z"/><path d="${path}"/></svg>`,
      ];
    }),
  );
