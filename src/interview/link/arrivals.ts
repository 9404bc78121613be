import { prefilled } from './prefill.js';
import { linked } from './sharing.js';
import type { Context, Interview } from '../state/state.js';

/** What starts an interview afresh from outside. It has to be checked, which a customer who only taps never needs the code for. */
export type Arrival = { type: 'prefill'; inputs: Record<string, unknown> } | { type: 'open-link'; fragment: string };

export const arrive = (arrival: Arrival, context: Context): Interview =>
  arrival.type === 'prefill' ? prefilled(arrival.inputs, context) : linked(arrival.fragment, context);
