// The script of the tablet page that the studio publishes.
import { keepOffline } from './keep-offline.js';

void keepOffline(document.querySelector('denki-savings')!, 'sw.js');
