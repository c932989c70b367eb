import { ClientError, createClient, NetworkError, tokensIn } from 'tillwright/sdk';
import { find } from './dom.js';
import { language, text } from './texts.js';

export const client = createClient({ url: '/graphql', locale: language, tokens: tokensIn(localStorage) });

// Expected failures come as Results and are shown where they belong. Only faults get here.
addEventListener('unhandledrejection', ({ reason }) => {
  if (reason instanceof ClientError)
    find('#fault').textContent = reason instanceof NetworkError ? text('offline') : reason.message;
});
addEventListener('click', () => find('#fault').replaceChildren(), { capture: true });
