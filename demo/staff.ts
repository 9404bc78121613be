import 'denki-savings';
import { keepOffline } from 'denki-savings/tablet';

if (import.meta.env.PROD) void keepOffline(document.querySelector('denki-savings')!, './sw.js');
