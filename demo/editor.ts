import type { Program } from 'denki-savings/engine';
import { CampaignEditor } from '../src/studio/editor.js';
import '../src/studio/editor.css';

const editor = document.querySelector('campaign-editor');
if (editor instanceof CampaignEditor) {
  editor.examples = Object.values(import.meta.glob<Program>('./campaigns/*.json', { eager: true, import: 'default' }));
  editor.requestUpdate();
}
