import 'denki-savings';
import { evaluate, programs } from 'denki-savings/engine';
import { asOf, input, program } from './household.js';

console.log(evaluate(programs[program], input, { asOf }).total);
