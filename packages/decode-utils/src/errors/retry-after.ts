import type { Reply } from '../replies/types.js';

/** The `Retry-After` header in seconds, whether it holds a number or a date. */
export function retryAfterOf(reply: Reply): number | undefined {
  const header = reply.header('retry-after')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header);
  const then = parseHttpDate(header);
  if (then === undefined) return undefined;
  // The server's clock, where it tells it, since ours may be off.
  const now = parseHttpDate(reply.header('date') ?? '') ?? Date.now();
  return Math.max(0, Math.ceil((then - now) / 1000));
}

// `Date.parse` takes nearly anything, and would read the zoneless asctime form as local time.
function parseHttpDate(text: string): number | undefined {
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return undefined;
  const time = Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
  return Number.isNaN(time) ? undefined : time;
}
