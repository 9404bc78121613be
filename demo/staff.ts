import 'denki-savings';
import { keepOffline } from 'denki-savings/tablet';
import thisWinter from './campaigns/government-2027.json';

const widget = document.querySelector('denki-savings')!;
widget.data = thisWinter;

if (import.meta.env.PROD) void keepOffline(widget, './sw.js');
