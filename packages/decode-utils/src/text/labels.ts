import { fromUnits } from './utf8.js';

// What windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder gives control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Its usual labels, which are read even where there is no TextDecoder. */
const WESTERN = /^(iso-8859-1|latin1|windows-1252|us-ascii)$/i;

export function charsetOf(contentType: string | undefined): string | undefined {
  return /;\s*charset\s*=\s*["']?([\w.:-]{1,40})/i.exec(contentType ?? '')?.[1];
}

/** The text in a named charset, or `undefined` if that is unknown or the bytes do not fit it. */
export function decodeByLabel(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = WESTERN.test(label) ? undefined : new TextDecoder(label, { fatal: true });
    if (decoder && decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  } catch {
    return undefined;
  }
  const text = fromUnits(new Uint16Array(bytes));
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}
