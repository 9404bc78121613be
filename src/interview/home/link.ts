import { attempt, InputError } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { readInput } from '../../format/read-input.js';
import type { Usage } from '../../home/usage.js';
import { roughBillIn } from '../../home/ways.js';
import { householdOf } from '../household.js';
import { refuseDamagedLink, refuseUnofferedLink, type SharedEstimate, writeLink } from '../link/link.js';
import { entriesFor } from '../state/entries.js';
import { dayEntry } from '../state/sample.js';
import { type Context, type Interview, visitOf } from '../state/state.js';
import { arrivedWith } from './arrival.js';
import { offeringOf } from './offering.js';
import type { HomeRecord } from './record.js';

/** Only what has a bearing on the quote, and never the meter readings. */
export function quoteLinkOf(
  { request, setup, programs, visit }: HomeRecord,
  interview: Interview,
  plan?: string,
): string {
  const { input, usage, asOf } = request;
  const toldTo = (program: Program): [string, Input][] => {
    const own = visitOf(interview, program.id);
    if (own.isSample) return [];
    const { answers, typicalAnswers } = householdOf(entriesFor(interview, program), own, { ...setup, program })
      .household.input;
    const told = patched<Input>(
      {},
      { answers: unlessEmpty(patched(answers, { plan: undefined, appliedOn: undefined })), typicalAnswers },
    );
    return unlessEmpty(told) ? [[program.id, told]] : [];
  };
  const kept: Usage = patched(usage, {
    metered: undefined,
    yen: roughBillIn(usage),
    kwh: usage.way === 'kwh' ? usage.kwh : undefined,
  });
  return writeLink({
    program: 'quote',
    asOf,
    input,
    usage: kept,
    quote: patched(
      {},
      { plan, prefer: visit.chosen?.prefer, inputs: unlessEmpty(Object.fromEntries(programs.flatMap(toldTo))) },
    ),
  });
}

export function openQuoteLink({ asOf, input, usage, quote }: SharedEstimate, context: Context): Interview {
  const { terms, plans } = offeringOf(context);
  if (!plans[0]) refuseUnofferedLink();
  const { inputs = {}, ...chosen } = quote!;
  // What the site no longer asks is dropped, so that the link outlives a campaign or a question.
  function checked(program: Program, given: Input | undefined): Input | undefined {
    if (!given) return undefined;
    const known = (answers: Input['answers'] = {}): Input['answers'] =>
      Object.fromEntries(
        Object.entries(answers).filter(
          ([id, value]) => !(attempt(() => readInput(program, { answers: { [id]: value } }, [])) instanceof InputError),
        ),
      );
    const read = attempt(() =>
      readInput(program, { ...given, answers: known(given.answers), typicalAnswers: known(given.typicalAnswers) }, []),
    );
    return read instanceof InputError ? refuseDamagedLink() : read;
  }
  return arrivedWith(
    { input: checked(terms, input)!, usage },
    (program) => checked(program, inputs[program.id]),
    asOf,
    context,
    {
      chosen,
      isSettled: true,
      sharedOn: asOf,
      entries: { day: dayEntry(asOf) },
    },
  );
}
