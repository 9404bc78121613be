import type { Role, RoleKind } from './pastes.js';

export interface RoleInfo {
  label: string;
  /** The part of a tariff that it belongs to. */
  part?: 'basic' | 'energy' | 'fuel';
  /** The label of each field that it has, and what a blank there means where one is allowed. */
  fields?: Partial<Record<'size' | 'name' | 'month', [label: string, blank?: string]>>;
  isPerKwh?: boolean;
}

const UP_TO_KWH = '上限（kWhまで）';
const COVERED = '含まれる使用量（kWhまで）';

export const ROLES: Record<RoleKind, RoleInfo> = {
  out: { label: '取り込まない' },
  amperes: { label: '基本料金（アンペアごと）', part: 'basic', fields: { size: ['アンペア数'] } },
  per10A: { label: '基本料金（10 Aあたり）', part: 'basic' },
  perKva: { label: '基本料金（1 kVAあたり）', part: 'basic' },
  perKw: { label: '基本料金（1 kWあたり）', part: 'basic' },
  step: { label: '基本料金（○ kVA・kWまで定額）', part: 'basic', fields: { size: ['上限（kVA・kWまで）'] } },
  flat: { label: '基本料金（一律）', part: 'basic' },
  minimumBlock: { label: '最低料金（最初の○ kWhまで）', part: 'basic', fields: { size: [COVERED] } },
  fixedBlock: { label: '定額料金（最初の○ kWhまで）', part: 'energy', fields: { size: [COVERED] } },
  tier: { label: '電力量料金（段階）', part: 'energy', fields: { size: [UP_TO_KWH, '上限なし'] }, isPerKwh: true },
  band: {
    label: '電力量料金（時間帯）',
    part: 'energy',
    fields: { name: ['時間帯の名前'], size: [UP_TO_KWH, '上限なし'] },
    isPerKwh: true,
  },
  minimumCharge: { label: '最低月額料金' },
  discount: { label: 'プラン自体の割引（月額）' },
  onTop: {
    label: '上乗せの料金（電源調達調整費など）',
    part: 'fuel',
    fields: { name: ['料金の名前'], month: ['年月', '毎月同じ'] },
    isPerKwh: true,
  },
  fuel: { label: '燃料費調整単価', part: 'fuel', fields: { month: ['年月'] }, isPerKwh: true },
  fuelBlock: { label: '燃料費調整額（最低料金の分）', part: 'fuel', fields: { month: ['年月'] } },
};

export const LEFT_OUT: Role = { kind: 'out' };

/** Only a price per kWh of the energy charge can be a season's. */
export const mayBeSeasonal = (kind: RoleKind): boolean => kind === 'tier' || kind === 'band';
