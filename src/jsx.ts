// `import type {} from 'denki-savings/jsx'` teaches React's JSX the element. It is apart, as other hosts have no React types.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { DenkiEvents, DenkiSavings } from './index.js';

type Properties = Pick<
  DenkiSavings,
  | 'programs'
  | 'asOf'
  | 'mode'
  | 'view'
  | 'plans'
  | 'applyUrl'
  | 'texts'
  | 'household'
  | 'src'
  | 'data'
  | 'applyUrls'
  | 'shareUrl'
  | 'idleTimeout'
  | 'shopName'
  | 'shopContact'
  | 'shopLogo'
  | 'shopRegistration'
  | 'edition'
  | 'source'
  | 'history'
  | 'inputs'
>;

type Attributes = Record<
  'as-of' | 'apply-url' | 'apply-urls' | 'share-url' | 'shop-name' | 'shop-contact' | 'shop-logo' | 'shop-registration',
  string
> & { 'idle-timeout': string | number };

type Listeners = { [Name in keyof DenkiEvents as `on${Name}`]: (event: DenkiEvents[Name]) => void };

export type DenkiSavingsProps = DetailedHTMLProps<HTMLAttributes<DenkiSavings>, DenkiSavings> &
  Partial<Properties & Attributes & Listeners>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'denki-savings': DenkiSavingsProps;
    }
  }
}
