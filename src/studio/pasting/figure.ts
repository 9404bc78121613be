import { attempt, InputError } from '../../basics/input-error.js';
import type { Amount } from '../../basics/money.js';
import { parseAmount } from '../../basics/typing/amount.js';

/** A price as one cell writes it. */
export interface Figure {
  amount: Amount;
  /** Absent where the cell leaves it to a heading. */
  unit?: 'yen' | 'sen';
  /** What else the cell says, such as 税抜 or 1kVAにつき. */
  remarks: string[];
}

const BRACKETED = /[([【]([^()]*)[)\]】]/g;
const PER = /\/(\d*)(月|契約|kVA|kWh|kW|A|キロワット時)/gi;
const TAX = /税込み?|税抜き?|税別|\+税/g;

/** Undefined for a cell that is not a price. */
export function figureIn(cell: string): Figure | undefined {
  const remarks: string[] = [];
  const setAside = (remark: string): string => (remarks.push(remark), '');
  const text = cell
    .replace(/(※|\*|\(注)\d?\)?$/, '')
    .replace(/^\(([¥\d.,円銭 ]+)\)/, '-$1')
    // In 850円(税込935円), the words in brackets describe the other figure.
    .replace(BRACKETED, (_, inner: string) =>
      setAside(/税.*\d(?![\d%])|\d円.*税/.test(inner) ? (/税込/.test(inner) ? '税抜' : '税込') : inner),
    )
    .replace(PER, (_, count: string, unit: string) => setAside(`${count || 1}${unit}につき`))
    .replace(TAX, setAside)
    .replace(/^(▼|マイナス)/, '-')
    .replace(/^(±|プラス|月額)/, '')
    .trim();
  const isSen = /^[^円]*銭$/.test(text);
  const amount = attempt(() => parseAmount(isSen ? text.slice(0, -1) : text, { unit: 'yen' }));
  if (amount instanceof InputError) return undefined;
  return { amount, unit: isSen ? 'sen' : /[円¥\\]/.test(text) ? 'yen' : undefined, remarks };
}
