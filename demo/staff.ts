import 'denki-savings';
import { keepOffline } from 'denki-savings/tablet';
import { offer } from './offers.js';

const widget = document.querySelector('denki-savings')!;
offer(widget);

if (import.meta.env.PROD) void keepOffline(widget, './sw.js');
