import type { GraphiQLOptions, YogaServerOptions } from 'graphql-yoga';
import { type Settings, showsGraphiql } from '../config.js';

export function graphiql(
  settings: Settings,
): Pick<YogaServerOptions<object, object>, 'graphiql' | 'renderGraphiQL'> {
  if (!showsGraphiql(settings)) return { graphiql: false };
  return {
    graphiql: { title: `${settings.TILLWRIGHT_SHOP_NAME} API` },
    // The page with its scripts inlined is megabytes, so it loads on first use.
    renderGraphiQL: async (options?: GraphiQLOptions) =>
      (await import('@graphql-yoga/render-graphiql')).renderGraphiQL(options),
  };
}
