import type { GraphiQLOptions, YogaServerOptions } from 'graphql-yoga';
import { type Settings, showsGraphiql } from '../config.js';
import { graphiqlTabs } from './graphiql-tabs.js';

/** GraphiQL's tabs share nothing, so this carries the token and the order's number from one to the next. */
const carryOver = `<script>
  const send = window.fetch;
  window.fetch = async (url, init = {}) => {
    if (typeof init.body !== 'string') return send(url, init);
    const headers = new Headers(init.headers);
    const { accessToken, orderNumber } = sessionStorage;
    if (accessToken && !headers.has('authorization') && !headers.has('x-api-key'))
      headers.set('authorization', 'Bearer ' + accessToken);
    const request = JSON.parse(init.body);
    if (orderNumber && request.variables?.orderNumber === '') request.variables.orderNumber = orderNumber;

    const response = await send(url, { ...init, headers, body: JSON.stringify(request) });
    if (response.headers.get('content-type')?.includes('json')) {
      const { data } = await response.clone().json();
      for (const answer of Object.values(data ?? {}))
        if (answer?.value?.accessToken) sessionStorage.accessToken = answer.value.accessToken;
      if (data?.checkout?.value?.number) sessionStorage.orderNumber = data.checkout.value.number;
    }
    return response;
  };
</script>`;

/** An unfinished animation can leave the tabs shifted, so that one jumps away as it is pressed. */
const steadyTabs = '<style>.graphiql-tab { transform: none !important }</style>';

export function graphiql(
  settings: Settings,
): Pick<YogaServerOptions<object, object>, 'graphiql' | 'renderGraphiQL'> {
  if (!showsGraphiql(settings)) return { graphiql: false };
  return {
    graphiql: { title: 'Tillwright', defaultTabs: graphiqlTabs },
    async renderGraphiQL(options?: GraphiQLOptions) {
      // The page with its scripts inlined is megabytes, so it loads on first use.
      const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
      return renderGraphiQL(options).replace('<head>', () => `<head>${carryOver}${steadyTabs}`);
    },
  };
}
