import { nothing } from 'lit';
import type { Tier } from '../../prices/tariff.js';
import type { Markup } from '../../widget/view.js';
import { BLANK } from '../editing/presets.js';
import { field } from './fields.js';
import { list } from './layout.js';
import type { Place } from './place.js';

export function renderTiers(place: Place<Tier[]>): Markup {
  const last = place.value.length - 1;
  const column = place.value.map((_, index) => place.at(index, 'price'));
  return list<Tier>(place, {
    name: '段階',
    item: (tier, index) => [
      index < last || tier.value.upToKwh !== undefined
        ? field(tier.at('upToKwh'), `${index + 1}段目の上限`, 'whole', { unit: 'kWhまで', required: index < last })
        : nothing,
      field(
        tier.at('price'),
        index < last ? `${index + 1}段目の単価` : index > 0 ? 'それを超える分の単価' : '単価',
        'amount',
        { unit: '円/kWh', required: true, column },
      ),
    ],
    add: (all) => all.toSpliced(-1, 0, { upToKwh: BLANK, price: '' }),
    keepsOne: true,
  });
}
