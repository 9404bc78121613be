import type { Program, Rule } from '../../format/program.js';
import { AUTO } from '../project/marks.js';
import { freshId, type Project } from '../project/project.js';
import { APPLIED, BLANK } from './presets.js';

/** The shape of a kind of campaign, with no company's words, dates or figures. */
export interface Template {
  name: string;
  example: string;
  shape: Partial<Program>;
}

const giving = (rule: Rule): Pick<Program, 'discount'> => ({ discount: { rules: [rule] } });

export const TEMPLATES: Template[] = [
  { name: '毎月、決まった額を割引', example: '6か月間、毎月500円', shape: {} },
  {
    name: '料金の○%を割引',
    example: '夏の3か月、10%',
    shape: {
      periods: [{ kind: 'bills', bills: { first: '', last: '' } }],
      ...giving({ kind: 'percent', value: '', of: ['basic', 'energy'] }),
    },
  },
  {
    name: '基本料金・最低料金が無料',
    example: 'はじめの3か月',
    shape: giving({ kind: 'percent', value: '100', of: ['basic'] }),
  },
  {
    name: 'ご契約のギフト',
    example: '開始の3か月後に2,000円分',
    shape: {
      periods: [{ kind: 'relative', begins: 'current-bill', count: 1 }],
      ...giving({ kind: 'once', value: '', reward: { kind: 'gift', name: '', monthsAfterStart: BLANK } }),
    },
  },
  {
    name: 'ポイント',
    example: '毎月の料金の1%',
    shape: giving({ kind: 'percent', value: '', of: ['basic', 'energy'], reward: { kind: 'points', name: '' } }),
  },
  {
    name: '国の料金支援',
    example: '1 kWhあたりの値引き。申込み不要',
    shape: {
      retailer: '国の支援',
      window: { from: '', to: '', automatic: true },
      conditions: [],
      periods: [{ kind: 'bills', bills: { first: '', last: '' } }],
      discount: { rules: [{ kind: 'per-kwh', value: { by: 'month', table: {} } }], insideBill: true },
    },
  },
];

export const newCampaign = (project: Project, shape: Partial<Program> = {}): Program => ({
  format: 'denki-savings/program',
  version: 3,
  id: freshId('campaign', project),
  name: '',
  retailer: AUTO,
  summary: AUTO,
  window: { from: '', to: '' },
  questions: [],
  conditions: [APPLIED],
  periods: [{ kind: 'relative', begins: 'next-reading', count: BLANK }],
  ...giving({ kind: 'fixed', value: '' }),
  ...shape,
});
