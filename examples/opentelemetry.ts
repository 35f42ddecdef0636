// Turns every call of urlfs into an OpenTelemetry span, and every retry into an event on it.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { type Span, SpanStatusCode, type Tracer } from '@opentelemetry/api';
import { type OperationEvent, type RetryEvent, StorageError } from 'urlfs';

/** Gives the way to stop. */
export function traceStorage(tracer: Tracer): () => void {
  const spans = new WeakMap<OperationEvent, Span>();
  const listeners = Object.entries({
    'urlfs:operation:start': (call: OperationEvent) => {
      spans.set(call, tracer.startSpan(`urlfs ${call.operation}`, { attributes: { 'urlfs.url': call.url } }));
    },
    'urlfs:retry': ({ call, error, attempt }: RetryEvent) => {
      spans.get(call)?.addEvent('retry', { 'error.type': error.code, 'urlfs.attempt': attempt });
    },
    'urlfs:operation:end': (call: OperationEvent) => {
      const span = spans.get(call);
      if (call.error !== undefined) {
        span?.setAttribute('error.type', call.error instanceof StorageError ? call.error.code : '_OTHER');
        span?.setStatus({ code: SpanStatusCode.ERROR });
      }
      span?.setAttributes({ 'urlfs.destination': call.destination }).end();
    },
  }) as [string, (message: unknown) => void][];
  for (const [name, listener] of listeners) subscribe(name, listener);
  return () => listeners.forEach(([name, listener]) => unsubscribe(name, listener));
}
