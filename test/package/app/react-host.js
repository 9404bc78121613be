import 'denki-savings';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { asOf, input, program } from './household.js';

// Each result renders the host again, with a new `inputs` object.
function Host() {
  const [total, setTotal] = useState('');
  const properties = {
    asOf,
    lang: 'ja',
    programs: program,
    inputs: { [program]: input },
    'ondenki-result': ({ detail }) => setTotal(detail.total),
  };
  return createElement('div', null, createElement('denki-savings', properties), createElement('output', null, total));
}

flushSync(() => createRoot(document.querySelector('main')).render(createElement(Host)));
