import { context, propagation, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import type { Tracer } from '../../services/operations/ports.js';

export interface OpenTracer extends Tracer {
  /** Sends the spans that are waiting. */
  close(): Promise<void>;
}

/** `url` is a collector's OTLP/HTTP address, with or without `/v1/traces`. */
export function otlpTracer(url: string, version: string): OpenTracer {
  const exporter = new OTLPTraceExporter({
    url: url.replace(/(\/v1\/traces)?\/?$/, '/v1/traces'),
    timeoutMillis: 3_000,
  });
  const provider = new NodeTracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'tillwright', 'service.version': version }).merge(
      detectResources({ detectors: [envDetector] }),
    ),
    spanProcessors: [new BatchSpanProcessor(exporter)],
  });
  // This installs the means to follow a trace, unless a host program has done so already.
  provider.register();
  const tracer = provider.getTracer('tillwright', version);

  return {
    span(name, work, headers) {
      const parent = headers
        ? propagation.extract(context.active(), Object.fromEntries(headers))
        : context.active();
      const kind = headers ? SpanKind.SERVER : SpanKind.INTERNAL;
      return tracer.startActiveSpan(name, { kind }, parent, async (span) => {
        try {
          return await work((attributes) => span.setAttributes(attributes));
        } catch (fault) {
          span.setStatus({ code: SpanStatusCode.ERROR });
          span.setAttribute('error.type', fault instanceof Error ? fault.name : typeof fault);
          throw fault;
        } finally {
          span.end();
        }
      });
    },
    // A collector that is away must not keep the shop from closing.
    close: () => provider.shutdown().catch(() => undefined),
  };
}
