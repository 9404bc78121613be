import { generate } from 'lean-qr/nano';
import { html } from 'lit';
import type { Markup } from '../view.js';

const QUIET_ZONE = 4;

/** A code's dark squares as an SVG path, in a square of this side. */
export function qrDrawing(link: string): { side: number; path: string } {
  const code = generate(link);
  let path = '';
  for (let y = 0; y < code.size; y++) {
    for (let x = 0; x < code.size; x++) if (code.get(x, y)) path += `M${x + QUIET_ZONE} ${y + QUIET_ZONE}h1v1h-1z`;
  }
  return { side: code.size + 2 * QUIET_ZONE, path };
}

export function qrCode(link: string, label: string): Markup {
  const { side, path } = qrDrawing(link);
  return html`<svg class="qr" role="img" aria-label=${label} viewBox="0 0 ${side} ${side}" shape-rendering="crispEdges">
    <rect width=${side} height=${side} fill="#fff" />
    <path d=${path} fill="#000" />
  </svg>`;
}
